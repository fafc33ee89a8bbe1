import fc from "fast-check";
import { expect, test } from "vitest";
import { mostEvenSplit } from "../src/analysis/balance";
import { sumsOf } from "../src/analysis/sums";
import { check } from "./support/graphs";

const ascending = fc
  .array(fc.integer({ min: 1, max: 6 }), { maxLength: 25, size: "max" })
  .map((steps) => steps.reduce((sums, step) => [...sums, sums.at(-1) + step], [0]));

test("the most even split matches trying every choice", () => {
  const lists = fc.tuple(ascending, ascending, ascending);
  check(500, lists, fc.constantFrom(1, 2, 7, 50), fc.nat(300), fc.nat(300), (unscaled, scale, base, rest) => {
    const [a, b, c] = unscaled.map((list) => list.map((value) => scale * value));
    const total = base + a.at(-1) + b.at(-1) + c.at(-1) + rest;
    const smaller = (sum) => Math.min(base + sum, total - base - sum);
    const [i, j, k] = mostEvenSplit([a, b, c], base, total);
    const every = a.flatMap((x) => b.flatMap((y) => c.map((z) => smaller(x + y + z))));
    expect(smaller(a[i] + b[j] + c[k])).toBe(Math.max(...every));
  });
});

test("the convolution finds exactly the sums", () => {
  check(100, ascending, ascending, fc.constantFrom(1, 3, 1000), (a, unscaled, scale) => {
    const b = unscaled.map((value) => scale * value);
    const sums = [...new Set(a.flatMap((x) => b.map((y) => x + y)))].sort((x, y) => x - y);
    expect([...sumsOf(Int32Array.from(a), Int32Array.from(b))]).toEqual(sums);
  });
});

test("long lists with no even split are each read a few times over, not once for each pair", () => {
  let reads = 0;
  const list = { length: 10_000, at: (position) => (reads++, 32 * position) };
  const total = 2 + 32 * 3 * 9999;
  const picks = mostEvenSplit([list, list, list], 1, total);
  expect(Math.abs(total - 2 * (1 + 32 * (picks[0] + picks[1] + picks[2])))).toBe(32);
  expect(reads).toBeLessThan(total);
});
