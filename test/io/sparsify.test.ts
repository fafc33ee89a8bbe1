import fc from "fast-check";
import { expect, test } from "vitest";
import { analyze, createEdgeStream } from "../../src";
import { readGraph, streamGraph } from "../../src/io";
import { certificateLines } from "../../src/io/certificate";
import { run as edgecut } from "../cli/command";
import { links, namesOf, pairsOf } from "./support";

async function sparsify(text) {
  const stream = createEdgeStream();
  const file = await streamGraph(text, (edges, vertexCount) => stream.add(edges, vertexCount));
  return [...certificateLines(stream.certificate(), file.nameOf)].join("");
}

/** Everything that can be asked of a graph, by name. */
function answers(graph) {
  const analysis = analyze(graph);
  const pairs = pairsOf(graph);
  return {
    components: [1, 2, 3, 4].map((k) => links(analysis.components(k).groups())),
    cuts: [1, 2, 3].map((size) =>
      [...analysis.cuts(size)].map((cut) => links(cut.map((edge) => pairs[edge])).join()).sort(),
    ),
  };
}

const nodeLink = (names, pairs) =>
  JSON.stringify({ directed: false, nodes: names.map((id) => ({ id })), links: pairs });

const AWKWARD = [
  ...[
    "1",
    "2",
    "3",
    "03",
    "source",
    "target",
    "graph",
    "{",
    "[",
    "a b",
    " a",
    "",
    '"',
    '""',
    "a\\",
    "\\u0041",
    "#",
    "#a",
  ],
  ...[
    "%",
    "//",
    "a,b",
    "a;b",
    "a\tb",
    "a\nb",
    "a\rb",
    "\0",
    "\ufeff",
    "\xa0",
    "(a,",
    "b)",
    "{}",
    "*Vertices",
    "é",
    "\ud800",
  ],
];

test("the certificates of shards, concatenated, keep every answer", async () => {
  const shards = fc
    .uniqueArray(fc.oneof(fc.constantFrom(...AWKWARD), fc.string()), { minLength: 1, maxLength: 7 })
    .chain((names) => {
      const name = fc.constantFrom(...names);
      const shard = fc.array(fc.tuple(name, name), { maxLength: 25 });
      return fc.tuple(fc.constant(names), fc.array(shard, { minLength: 1, maxLength: 4 }));
    });
  await fc.assert(
    fc.asyncProperty(shards, async ([names, shards]) => {
      const whole = await readGraph(nodeLink(names, shards.flat()));
      const certificates = await Promise.all(shards.map((pairs) => sparsify(nodeLink(names, pairs))));
      const joined = certificates.join("");
      for (const text of [joined, await sparsify(joined)]) {
        const merged = await readGraph(text, { fileName: "merged.csv" });
        expect(namesOf(merged).sort()).toEqual([...names].sort());
        expect(answers(merged)).toEqual(answers(whole));
        expect(merged.notices.join()).not.toMatch(/header|paired|Skipped/);
      }
    }),
    { seed: 6, numRuns: 60 * Number(process.env.RUNS ?? 1) },
  );
});

test("opposite edges in two shards are not taken for a symmetric listing", async () => {
  const graph = await readGraph((await sparsify("a b\n")) + (await sparsify("b a\n")));
  expect(analyze(graph).connectivity("a", "b")).toBe(2);
});

test("a first edge is not taken for a header", async () => {
  // Without its first line, this certificate would read as a header of 2 vertices and 3 edges.
  expect(pairsOf(await readGraph(await sparsify("[[2, 3], [1, 2], [1, 2], [1, 2]]")))).toHaveLength(4);
  expect(pairsOf(await readGraph(await sparsify('[["source", "target"], [1, 2]]')))).toHaveLength(2);
});

const run = (input, ...args) => edgecut(["sparsify", "-", ...args], { input });

test("the command keeps four of many parallel edges, and isolated vertices", () => {
  const { status, stdout } = run(`graph { ${'"b c" -- a; '.repeat(9)} lone }`);
  expect([status, stdout]).toEqual([0, `# edgecut certificate\n${'a "b c"\n'.repeat(4)}lone lone\n`]);
});

test("the command stops at a symmetric listing until it is told what to do", () => {
  expect(run("a b\nb a\n")).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("--parallel pair"),
  });
  expect(run("a b\nb a\n", "--parallel", "pair").stdout).toBe("# edgecut certificate\na b\n");
});
