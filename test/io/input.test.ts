import { Readable } from "node:stream";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { describe, expect, test } from "vitest";
import { readGraph, streamGraph } from "../../src/io";
import { edgesIn, inChunks } from "./support";

const TEXT = "é 😀\n😀 c\n";
const BYTES = new TextEncoder().encode(TEXT);

/** A source without end, which counts what was taken from it and knows whether it was closed. */
function endless(start, repeated) {
  const state = { taken: 0, closed: false };
  const chunk = Buffer.from(repeated.repeat(2 ** 16 / repeated.length));
  async function* chunks() {
    try {
      yield Buffer.from(start);
      for (; ; state.taken += chunk.length) yield chunk;
    } finally {
      state.closed = true;
    }
  }
  return { state, input: chunks() };
}

async function* reusingOneBuffer() {
  const buffer = new Uint8Array(1);
  for (buffer[0] of BYTES) yield buffer;
}

test.each([
  ["text", () => TEXT],
  ["a view of a larger buffer", () => Buffer.from(`xx${TEXT}yy`).subarray(2, -2)],
  ["an ArrayBuffer", () => BYTES.slice().buffer],
  ["a Blob", () => new Blob([BYTES])],
  ["a web stream", () => new Blob([BYTES]).stream()],
  ["a Node stream", () => Readable.from([BYTES])],
  ["text cut inside a character", () => inChunks(TEXT, 1)],
  ["a buffer that is filled again", reusingOneBuffer],
  ["gzip files that were joined", () => Buffer.concat([gzipSync(BYTES.slice(0, 4)), gzipSync(BYTES.slice(4))])],
])("reads %s", async (_, input) => {
  expect(await edgesIn(input())).toBe("é-😀 😀-c");
});

test("a large buffer may be filled again too", async () => {
  const size = 2 ** 16 + 1;
  const bytes = Buffer.from("éé éé\n".repeat(size));
  async function* refilled() {
    const buffer = Buffer.alloc(size);
    for (let at = 0; at < bytes.length; at += size) yield buffer.subarray(0, bytes.copy(buffer, 0, at));
  }
  const { vertexCount, edges } = await readGraph(refilled());
  expect([vertexCount, edges.length]).toEqual([1, 2 * size]);
});

test("the edges own their buffer, so that they can be transferred", async () => {
  for (const text of ["1 2\n", "3 1\n1 2\n", "a b\nb a\n"])
    expect((await readGraph(text)).edges.buffer.byteLength).toBe(8);
});

test("the first accent decides the encoding, however late it comes", async () => {
  const graph = await readGraph(Buffer.from(`${"a b\n".repeat(50_000)}b \x80\xe9\n`, "latin1"));
  expect(graph.nameOf(2)).toBe("€é");
  expect(graph.notices).toEqual([expect.stringMatching(/Windows-1252/)]);
  expect(await edgesIn(Buffer.from("a \xe9\n", "latin1"), { encoding: "windows-1251" })).toBe("a-й");
});

test.each([
  [null, {}],
  [42, {}],
  [inChunks([1], 1), {}],
  ["a b", { format: "xls" }],
  ["a b", { parallel: true }],
  ["a b", { encoding: "klingon" }],
  ["a b", { delimiter: ";;" }],
  ["a b", { source: 1 }],
  ["a b", null],
])("bad argument %# is refused", async (input, options) => {
  await expect(readGraph(input, options)).rejects.toMatchObject({ code: "INVALID_ARGUMENT" });
});

test("progress counts the input's own bytes", async () => {
  const packed = gzipSync("1 2\n".repeat(100_000));
  const reports = [];
  await readGraph(inChunks(packed, 100), { onProgress: (bytes) => reports.push(bytes) });
  expect([reports[0], reports.at(-1)]).toEqual([100, packed.length]);
});

test("a signal stops a stream that has stalled", async () => {
  const controller = new AbortController();
  let cancelled = false;
  const stalled = new ReadableStream(
    { pull: () => controller.abort(), cancel: () => void (cancelled = true) },
    { highWaterMark: 0 },
  );
  await expect(readGraph(stalled, { signal: controller.signal })).rejects.toMatchObject({ name: "AbortError" });
  expect(cancelled).toBe(true);
});

test.each([(bytes) => bytes, gzipSync])("the input's own failure is passed on", async (pack) => {
  const failure = new Error("the disk is gone");
  async function* failing() {
    yield pack(Buffer.from(Array.from({ length: 50_000 }, (_, row) => `${row} 0\n`).join(""))).subarray(0, -9);
    throw failure;
  }
  await expect(readGraph(failing())).rejects.toBe(failure);
});

test("edges are handed over as they come, and a listener's error closes the input", async () => {
  const { state, input } = endless("", "1 2\n");
  const enough = new Error("enough");
  await expect(
    streamGraph(input, () => {
      throw enough;
    }),
  ).rejects.toBe(enough);
  await expect.poll(() => state.closed).toBe(true);
  expect(state.taken).toBeLessThan(2 ** 20);
});

describe("limits", () => {
  test.each([
    ["999999999999 1\n", { format: "metis" }],
    ["999999999999 1\n1 2\n", { header: true }],
    ["%%MatrixMarket matrix coordinate pattern general\n5 5 999999999999\n", {}],
    ["p edge 999999999999 0\n", {}],
    ["*Vertices 999999999999\n", {}],
    [`from,to\na, "${'""'.repeat(2e6)}"`, {}],
    [`from,to\na,"${"b\n".repeat(2e6)}`, {}],
    ["[".repeat(100_000), {}],
    [`graph [ ${"a [ ".repeat(100_000)}`, {}],
    [`<graphml>${"<a>".repeat(100_000)}`, {}],
    [`graph ${"{".repeat(100_000)}`, {}],
    [`graph ${"{".repeat(600)}${"}".repeat(600)}`, {}],
  ])("size or nesting %# is refused", async (text, options) => {
    await expect(readGraph(text, options)).rejects.toThrow(/line \d: .*the limit/);
  });

  test.each(["1 2\n", '[["', 'graph [ a "', "<graphml><!--"])("an endless line after %j is refused", async (start) => {
    const { state, input } = endless(start, "x");
    await expect(readGraph(input)).rejects.toThrow(/longer than the limit/);
    expect(state.taken).toBeLessThan(70e6);
  });

  test("a quoted name just within the limit is taken", async () => {
    for (const start of ["from,to\na, ", "from to\na "]) {
      expect((await readGraph(`${start}"${'""x'.repeat(660_000)}"\n`)).nameOf(1)).toHaveLength(1_320_000);
    }
  });

  test("a large declared size within the limit is taken", async () => {
    const graph = await readGraph("p edge 134217728 1\ne 1 134217728\n", { parallel: "keep" });
    expect([graph.vertexCount, graph.vertexOf("134217728")]).toEqual([2 ** 27, 2 ** 27 - 1]);
    await expect(readGraph("p edge 134217729 0\n")).rejects.toThrow(/line 1: .* past the limit of 134,217,728/);
  });
});

test("the readers bundle for a browser, which has none of Node's modules", async () => {
  const { errors, warnings } = await build({
    entryPoints: ["src/io/index.ts"],
    bundle: true,
    platform: "browser",
    write: false,
  });
  expect([errors, warnings]).toEqual([[], []]);
});
