import fc from "fast-check";
import { expect, test } from "vitest";
import { FileError, formats, readGraph } from "../../src/io";
import { fixture, fixtureNames, links, namesOf, pairsOf, streamed } from "./support";

const numRuns = Number(process.env.FUZZ_RUNS ?? 1000);
const samples = ["formats", "saved", "broken"].flatMap((group) =>
  fixtureNames(group).map((name) => fixture(group, name).toString("latin1")),
);
const fragments = [
  ..."\n\r\t \"'\\#%*,;|:[]{}()<>&-.019\0\xff\xc3",
  "99999999999",
  "null",
  "--",
  "node",
  "graph",
  "edge",
];

const edit = fc.record({
  place: fc.nat(2000),
  removed: fc.constantFrom(0, 0, 1, 1, 2, 7, 30, 9999),
  inserted: fc.oneof(
    fc.constantFrom("", ...fragments),
    fc.constantFrom(...samples.flatMap((sample) => sample.split(/(?<=\n)/))),
  ),
});

const damaged = fc
  .tuple(fc.constantFrom(...samples), fc.array(edit, { minLength: 1, maxLength: 4 }))
  .map(([sample, edits]) =>
    edits.reduce((text, { place, removed, inserted }) => {
      const at = place % (text.length + 1);
      return text.slice(0, at) + inserted + text.slice(at + removed);
    }, sample),
  );

const options = fc.oneof(
  fc.constant({}),
  fc.record(
    {
      format: fc.constantFrom(...formats),
      header: fc.boolean(),
      source: fc.constantFrom("2", "to"),
      parallel: fc.constant("pair"),
    },
    { requiredKeys: [] },
  ),
);

function onlyFileErrors(error) {
  if (!(error instanceof FileError)) throw error;
}

test("a damaged file gives a valid graph or a FileError, and a stream never another graph", async () => {
  await fc.assert(
    fc.asyncProperty(damaged, options, async (text, options) => {
      const bytes = Buffer.from(text, "latin1");
      const graph = await readGraph(bytes, options).catch(onlyFileErrors);
      if (graph?.vertexCount > 1000) return;
      const stream = await streamed(bytes, options).catch(onlyFileErrors);
      if (!graph) return stream === undefined;
      expect(graph.edges.every((vertex) => vertex < graph.vertexCount)).toBe(true);
      expect(namesOf(graph).map(graph.vertexOf)).toEqual(namesOf(graph).map((_, vertex) => vertex));
      if (!stream) return;
      expect(namesOf(stream).sort()).toEqual(namesOf(graph).sort());
      expect(links(pairsOf(stream))).toEqual(links(pairsOf(graph)));
    }),
    { seed: 4, numRuns },
  );
});
