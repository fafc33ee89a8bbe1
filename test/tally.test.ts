import fc from "fast-check";
import { expect, test } from "vitest";
import { dice } from "../bench/families";
import { tally } from "../src/graph/tally";
import { check } from "./support/graphs";

test("a tally counts the links as a map of their ends does, on sparse graphs and on dense ones", () =>
  check(300, fc.noBias(fc.integer()), (seed) => {
    const roll = dice(seed);
    const vertexCount = 1 + roll(600);
    const reach = 1 + roll(vertexCount);
    const pairs = Array.from({ length: roll(6 * vertexCount) }, () => roll(vertexCount)).map((u) =>
      roll(2) ? [u, (u + roll(reach)) % vertexCount] : [(u + roll(reach)) % vertexCount, u],
    );
    const links = new Map();
    for (const [u, v] of pairs) {
      const key = `${Math.min(u, v)} ${Math.max(u, v)}`;
      if (!links.has(key)) links.set(key, { u, v, up: 0, down: 0 });
      links.get(key)[u < v ? "up" : "down"]++;
    }
    const proper = [...links.values()].filter(({ u, v }) => u !== v);
    const repeated = proper.filter(({ up, down }) => up + down > 1);
    const { hasRepeat, ...counts } = tally(Uint32Array.from(pairs.flat()), vertexCount);
    expect(counts).toEqual({
      links: proper.length,
      repeated: repeated.length,
      bothWays: repeated.filter(({ up, down }) => up > 0 && down > 0).length,
      even: repeated.filter(({ up, down }) => up === down).length,
      parallel: pairs.length - links.size,
    });
    const marked = [...hasRepeat.keys()].filter((vertex) => hasRepeat[vertex]);
    expect(new Set(marked)).toEqual(new Set(repeated.flatMap(({ u, v }) => [u, v])));
  }));
