import { execFileSync, spawnSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readGraph } from "../../src/io";
import { edgesIn, inChunks, links, namesOf, pairsOf } from "./support";

const hasGraphviz = ["gc", "gvpr"].every((tool) => !spawnSync(tool, ["-?"]).error);

const gap = fc.constantFrom(" ", " ", " ", "\n", "\t", " /* a -- z\n} */ ", " // x -- y {\n", "\n# line 3\n");
const spaced = (...parts) =>
  fc
    .tuple(...parts.flatMap((part) => [typeof part === "string" ? fc.constant(part) : part, gap]))
    .map((pieces) => pieces.join(""));
const several = (part, between, maxLength, minLength = 1) =>
  fc.array(part, { minLength, maxLength }).map((parts) => parts.join(between));

const id = fc.constantFrom(
  ...["a", "b", "c", "A", '"a"', "<b>", '"a" + "b"', "ab", '"a\\\nb"', "1", "01", "-1", ".5", "1.", '"1"', "_x1", "é"],
  ...["constructor", "__proto__", '"node"', "nodes", '"x\\"y"', '"x\\\\"', '"a -- b"', "<<i>a</i>>", '"// #"', '""'],
);

function graphs(directed: boolean, strict: boolean) {
  // Graphviz holds a key against a strict graph's edges in one direction only, which its manual does not promise.
  const names = fc.constantFrom("label", "color", '"weight"', "Key", ...(strict ? [] : ["key", "key"]));
  const attribute = spaced(names, "=", fc.constantFrom("0", "1", '"0"', "red", '"]"'), fc.constantFrom("", ",", ";"));
  const attributes = several(spaced("[", several(attribute, "", 3, 0), "]"), "", 2);
  const node = fc.oneof(id, id, id, spaced(id, ":", id), spaced(id, ":", id, ":", "ne"));
  const { body } = fc.letrec((tie) => ({
    end: fc.oneof(
      { maxDepth: 3, withCrossShrink: true },
      node,
      several(node, ", ", 3),
      spaced(fc.constantFrom("", "subgraph", "subgraph s", "SubGraph s", 'subgraph "t"'), tie("body")),
    ),
    statement: fc.oneof(
      {
        weight: 8,
        arbitrary: spaced(several(tie("end"), directed ? " -> " : " -- ", 3), fc.oneof(fc.constant(""), attributes)),
      },
      spaced(fc.constantFrom("node", "Edge", "graph"), attributes),
      spaced(id, "=", id),
    ),
    body: spaced("{", several(spaced(tie("statement"), fc.constantFrom("", ";")), "", 4, 0), "}"),
  }));
  return spaced(strict ? "strict" : "", directed ? "digraph" : "Graph", fc.constantFrom("", "G", '"a {"'), body);
}

const LISTING = 'BEG_G { printf("\\n") } N { printf("N|%s|", name) } E { printf("E|%s|%s|", tail.name, head.name) }';

test.skipIf(!hasGraphviz)("random files have the vertices and edges that Graphviz finds", async () => {
  const kinds = [graphs(false, false), graphs(true, false), graphs(false, true), graphs(true, true)];
  const files = fc.sample(fc.oneof(...kinds), { seed: 9, numRuns: Number(process.env.FUZZ_RUNS ?? 400) });
  const run = (tool, ...args) =>
    execFileSync(tool, args, { input: files.join("\n"), encoding: "utf8", maxBuffer: 1 << 28, stdio: "pipe" });
  const counts = run("gc", "-ne").split("\n");
  const listings = run("gvpr", LISTING).split("\n").slice(1);

  for (const [at, file] of files.entries()) {
    const graph = await readGraph(inChunks(file, 1 + (at % 60)), {
      parallel: /^strict/.test(file) ? undefined : "keep",
    });
    const [vertices, edges] = counts[at].trim().split(/\s+/).map(Number);
    const names = [...listings[at].matchAll(/N\|(.*?)\|/g)].map(([, name]) => name);
    const pairs = [...listings[at].matchAll(/E\|(.*?)\|(.*?)\|/g)].map(([, ...pair]) => pair);
    expect([graph.vertexCount, pairs.length], file).toEqual([vertices, edges]);
    expect(namesOf(graph), file).toEqual(names);
    // A strict digraph may have a link in both directions, and those are paired afterwards.
    const isPaired = /^strict/.test(file) && file.includes("digraph");
    expect(links(pairsOf(graph)), file).toEqual(isPaired ? [...new Set(links(pairs))] : links(pairs));
  }
});

test("a chain of products past the edge limit is refused before it is built", async () => {
  const members = Array.from({ length: 20_000 }, (_, vertex) => vertex).join(" ");
  const text = `graph {\n subgraph s { ${members} }\n ${Array(4).fill("subgraph s {}").join(" -- ")} }`;
  await expect(readGraph(text)).rejects.toThrow(/line 3: 1,200,000,000 links are past the limit/);
});

test("a subgraph may be reopened for each of its vertices", async () => {
  const statements = Array.from({ length: 50_000 }, (_, vertex) => `subgraph s { ${vertex} } -- {}`);
  const graph = await readGraph(`graph { ${statements.join("\n")} hub -- subgraph s {} }`);
  expect(graph.edges.length / 2).toBe(50_000);
});

test("defaults hold in their subgraph, and an edge that is named again takes new attributes", async () => {
  const text = `graph {
    subgraph spare { edge [in_service=false]; a -- b; a -- c [in_service=true] }
    b -- c; c -- d [key=1]; d -- c [key=1, in_service=false]; d -- e; e -- f
    subgraph spare { a -- e }
  }`;
  expect(await edgesIn(text)).toBe("a-c b-c d-e e-f");
});

test.each([
  ["graph {\n a -- <b", /line 2: this < is not closed/],
  ["graph {\n a /* b", /line 2: this \/\* is not closed/],
  ['graph { "a\nb" -- <\n> /*\n*/ -- ; }', /line 4: bad DOT at ";"/],
  ['graph { "a" + b }', /bad DOT at "\+"/],
  ["graph { a [color] }", /bad DOT at "]"/],
  ["graph { 2nd }", /"2" needs quotes/],
  [`graph ${"{".repeat(600)}`, /nesting/],
])("%j is refused", async (text, cause) => {
  await expect(readGraph(text)).rejects.toThrow(cause);
});
