// Choosing a back end, and what happens to memory. Most cases need a process of their own, and use the built package.
import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { generate } from "../bench/families";
import { analyze, edgeComponents } from "../src";
import { withKernel } from "../src/backend";
import { jsKernel } from "../src/backend/js";
import { instantiate, MAX_WASM_BYTES } from "../src/backend/wasm";
import { findLabels } from "../src/pipeline/labels";
import { ring } from "./support/graphs";
import { labelsByFlow } from "./support/oracle";

/** Runs `body` in a new process, and returns what it returns. */
function inNewProcess(body, { flags = "", limit = "" } = {}) {
  const script = `
    import { createEdgeStream, edgeComponents } from "edgecut";
    const triangle = { vertexCount: 3, edges: [0, 1, 1, 2, 2, 0] };
    const outcome = (call) => { try { return call(); } catch (error) { return error.code ?? error.message; } };
    console.log(JSON.stringify(await (${body})()));`;
  const command = `${limit} exec "${process.execPath}" ${flags} --input-type=module`;
  return JSON.parse(execFileSync("sh", ["-c", command], { input: script, encoding: "utf8", stdio: "pipe" }));
}

test("without WebAssembly, auto takes plain TypeScript and wasm says why it cannot run", () => {
  const body = `() => ["auto", "js", "wasm"].flatMap((backend) => [
    outcome(() => edgeComponents(triangle, 3, { backend }).count),
    outcome(() => createEdgeStream(3, { backend }).certificate().vertexCount),
  ])`;
  expect(inNewProcess(body, { flags: "--jitless" })).toEqual([3, 3, 3, 3, "WASM_UNAVAILABLE", "WASM_UNAVAILABLE"]);
});

test.runIf(process.platform === "linux")("when memory runs out, the error is typed and the next call works", () => {
  const body = `() => [
    outcome(() => edgeComponents({ vertexCount: 2 ** 27, edges: [0, 1] }, 4).count),
    outcome(() => createEdgeStream(2 ** 27)),
    edgeComponents(triangle, 2).count,
  ]`;
  expect(inNewProcess(body, { limit: "ulimit -v 2000000;" })).toEqual(["OUT_OF_MEMORY", "OUT_OF_MEMORY", 1]);
});

test.runIf(process.platform === "linux")(
  "a memory that was refused is asked for again by wasm, but not by auto",
  () => {
    const body = `() => {
    let requests = 0;
    WebAssembly.Memory = new Proxy(WebAssembly.Memory, { construct: (Memory, args) => (requests++, new Memory(...args)) });
    const calls = (backend) => [
      outcome(() => edgeComponents(triangle, 2, { backend }).count),
      outcome(() => edgeComponents({ vertexCount: 1e5, edges: [] }, 2, { backend }).count),
      requests,
    ];
    const answers = [calls("auto"), calls("auto"), calls("wasm")];
    for (let i = 0; i < 10; i++) createEdgeStream(3);
    const beforeWaiting = requests;
    const later = Date.now() + 61_000;
    Date.now = () => later;
    return [...answers, beforeWaiting, calls("auto")];
  }`;
    expect(inNewProcess(body, { limit: "ulimit -v 6000000;" })).toEqual([
      [1, 1e5, 1],
      [1, 1e5, 1],
      ["OUT_OF_MEMORY", "OUT_OF_MEMORY", 3],
      4,
      [1, 1e5, 5],
    ]);
  },
);

test("after a huge graph the memory comes back, while small graphs keep coming", () => {
  const body = `async () => {
    const edges = new Uint32Array(8e6).map((_, end) => ((end + 1) >> 1) % 4e6);
    const before = process.memoryUsage.rss();
    const held = () => process.memoryUsage.rss() - before;
    const rounds = [];
    // The engine tidies up once by itself soon after a start, so only the second round tells.
    for (let round = 0; round < 2; round++) {
      // The default would peel the ring away, and need little memory.
      edgeComponents({ vertexCount: 4e6, edges }, 4, { algorithm: "paper" });
      const peak = held();
      for (let tries = 0; tries < 300 && held() > peak / 4; tries++) {
        edgeComponents(triangle, 4);
        await new Promise((resolve) => setTimeout(resolve, 100));
      }
      rounds.push({ peak, held: held(), alive: edges.length });
    }
    return rounds;
  }`;
  for (const { peak, held } of inNewProcess(body)) {
    expect(peak).toBeGreaterThan(1e8);
    expect(held).toBeLessThan(peak / 4);
  }
});

test.each([2 ** 31 - 2 ** 14, 2 ** 32 - 2 ** 20])("the kernel works with its arrays from address %i on", (address) => {
  const kernel = instantiate(MAX_WASM_BYTES);
  kernel.release(address | 0);
  for (const graph of [generate("road", 900), generate("social", 900)]) {
    expect([...findLabels(kernel, graph, 4, {}).labels]).toEqual(labelsByFlow(graph, 4));
  }
});

test("a job that outgrows its memory runs again with more", () => {
  const lengthOf = (kernel) => kernel.view(kernel.ints(2 ** 27)).length;
  expect(withKernel(ring(3), { backend: "wasm" }, { least: 0, likely: 2 ** 20 }, lengthOf)).toBe(2 ** 27);
});

test("past WebAssembly's 4 GiB, auto moves to plain TypeScript and wasm refuses", () => {
  const job = (kernel) => {
    for (let half = 0; half < 2; half++) kernel.ints(2 ** 29);
    return kernel;
  };
  const foreseen = { least: 2 ** 33, likely: 2 ** 33 };
  const unforeseen = { least: 0, likely: 2 ** 32 };
  expect(withKernel(ring(3), { backend: "auto" }, foreseen, job)).toBe(jsKernel);
  expect(withKernel(ring(3), { backend: "auto" }, unforeseen, job)).toBe(jsKernel);
  expect(() => withKernel(ring(3), { backend: "wasm" }, foreseen, job)).toThrow(
    "4 GiB cannot hold a graph of 3 vertices and 3 edges",
  );
  expect(() => withKernel(ring(3), { backend: "wasm" }, unforeseen, job)).toThrow(
    "not enough memory for a graph of 3 vertices",
  );
});

test("every seed gives the deterministic result", () => {
  const graph = generate("nested", 2000);
  const expected = analyze(graph).cutTrees;
  for (const seed of [undefined, 0, -1, 2 ** 53 - 1]) {
    const { parent, nodeOfVertex } = analyze(graph, { algorithm: "randomized", seed }).cutTrees;
    expect([parent, nodeOfVertex]).toEqual([expected.parent, expected.nodeOfVertex]);
    expect(edgeComponents(graph, 4, { algorithm: "randomized", seed }).count).toBe(2000);
  }
});
