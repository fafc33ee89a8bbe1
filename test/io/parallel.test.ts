import fc from "fast-check";
import { expect, test } from "vitest";
import { readGraph, streamGraph } from "../../src/io";
import { edgesIn, links, namesOf, pairsOf, streamed } from "./support";

const name = fc.constantFrom("a", "b", "c", "d");
const rows = fc.array(fc.tuple(name, name), { minLength: 1, maxLength: 10 });
const mirrored = rows.chain((pairs) => {
  const both = pairs.flatMap(([u, v]) =>
    u === v
      ? [[u, v]]
      : [
          [u, v],
          [v, u],
        ],
  );
  return fc.shuffledSubarray(both, { minLength: both.length });
});
const listing = fc.oneof(rows, mirrored);
const rule = fc.constantFrom(undefined, "keep", "merge", "pair");

const textOf = (pairs) => pairs.map((pair) => `${pair.join(" ")}\n`).join("");
const times = (pairs, u, v) => pairs.filter((pair) => pair[0] === u && pair[1] === v).length;
const isBalanced = (pairs) => pairs.every(([u, v]) => times(pairs, u, v) === times(pairs, v, u));
const distinct = (pairs) => [...new Set(links(pairs))];

function expectedLinks(pairs, parallel) {
  if (parallel === "merge") return distinct(pairs);
  if (parallel === "keep" || (parallel === undefined && !isBalanced(pairs))) return links(pairs);
  return distinct(pairs).flatMap((link) => {
    const [u, v] = JSON.parse(link);
    return Array(Math.max(times(pairs, u, v), times(pairs, v, u))).fill(link);
  });
}

test("each rule counts the edges that it should", async () => {
  await fc.assert(
    fc.asyncProperty(listing, rule, async (pairs, parallel) => {
      const graph = await readGraph(textOf(pairs), { parallel });
      const expected = expectedLinks(pairs, parallel);
      expect(links(pairsOf(graph))).toEqual(expected);
      expect(graph.parallelEdges).toBe(expected.length - distinct(pairs).length);
      const wasPaired = parallel === undefined && expected.length < pairs.length;
      expect(graph.notices.some((notice) => notice.includes("paired"))).toBe(wasPaired);
    }),
    { seed: 2, numRuns: 200 },
  );
});

test("a stream gives the same edges in the same order, or stops exactly when it cannot", async () => {
  await fc.assert(
    fc.asyncProperty(listing, rule, async (pairs, parallel) => {
      const stream = streamed(textOf(pairs), { parallel });
      const symmetric = isBalanced(pairs) && pairs.some(([u, v]) => u !== v);
      if ((parallel === undefined && symmetric) || (parallel === "pair" && !isBalanced(pairs))) {
        await expect(stream).rejects.toThrow(/parallel: "keep"/);
        return;
      }
      const [file, graph] = [await stream, await readGraph(textOf(pairs), { parallel })];
      expect([namesOf(file), file.edges, file.edgeCount]).toEqual([
        namesOf(graph),
        [...graph.edges],
        graph.edges.length / 2,
      ]);
    }),
    { seed: 3, numRuns: 200 },
  );
});

test("a stream sees symmetry across chunks", async () => {
  const count = 70_000;
  const forward = Array.from({ length: count }, (_, vertex) => [vertex, vertex + 1]);
  const text = textOf([...forward, ...forward.map(([u, v]) => [v, u])]);
  await expect(streamed(text)).rejects.toThrow(/both directions/);
  expect((await streamed(text, { parallel: "pair" })).edges).toEqual(forward.flat());
  await expect(streamed(`${text}0 1\n`)).rejects.toThrow(/many links are listed in both directions/);
  expect((await streamed(`${text}0 1\n`, { parallel: "keep" })).edgeCount).toBe(2 * count + 1);
});

test("repeats are found among many vertices", async () => {
  const id = fc.nat(1500).map(String);
  const [pairs] = fc.sample(fc.array(fc.tuple(id, id), { minLength: 8000, maxLength: 8000 }), { seed: 7, numRuns: 1 });
  expect((await readGraph(textOf(pairs))).parallelEdges).toBe(pairs.length - distinct(pairs).length);
  expect(links(pairsOf(await readGraph(textOf(pairs), { parallel: "merge" })))).toEqual(distinct(pairs));
});

test("the rules of formats can be overridden", async () => {
  const metis = "3 2\n2\n1 3\n2\n";
  expect(await edgesIn(metis)).toBe("1-2 2-3");
  expect(await edgesIn(metis, { parallel: "keep" })).toBe("1-2 2-1 2-3 3-2");
  const arcs = "digraph { a -> b -> a }";
  expect(await edgesIn(arcs)).toBe("a-b");
  expect((await readGraph(arcs)).notices.join()).toMatch(/parallel: "keep"/);
  expect(await edgesIn(arcs, { parallel: "keep" })).toBe("a-b b-a");
  const undirected = await readGraph("graph { a -- b -- a }");
  expect([undirected.edges.length, undirected.ifPaired]).toEqual([4, undefined]);
  expect(undirected.notices.join()).toMatch(/parallel: "pair"/);
  expect(await edgesIn("graph { a -- b -- a }", { parallel: "pair" })).toBe("a-b");
});

/** A path whose first links are listed both ways, the next twice in one direction, and the rest once. */
function path(bothWays, doubled, single) {
  return Array.from({ length: bothWays + doubled + single }, (_, at) => {
    const link = [`v${at}`, `v${at + 1}`];
    return at < bothWays ? [link, link.toReversed()] : at < bothWays + doubled ? [link, link] : [link];
  }).flat();
}

test.each([
  [10, 0, 90, true],
  [9, 0, 1, false],
  [10, 0, 91, false],
  [18, 2, 10, true],
  [17, 2, 10, false],
  [14_000, 0, 126_000, true],
  [14_000, 0, 126_001, false],
  [3, 0, 140_000, false],
])("%i links both ways, %i doubled and %i single: paired is %s", async (bothWays, doubled, single, isPaired) => {
  const rows = path(bothWays, doubled, single);
  const graph = await readGraph(textOf(rows));
  expect(graph.edges.length / 2).toBe(rows.length - (isPaired ? bothWays : 0));
  expect(graph.notices.join()).toMatch(`${bothWays.toLocaleString("en-US")} links are listed in both directions`);
  expect(graph.ifPaired?.().length).toBe(isPaired ? undefined : rows.length - bothWays);
  expect(graph.doubts).toHaveLength(isPaired ? 0 : 1);

  const stream = streamed(textOf(rows));
  if (isPaired) await expect(stream).rejects.toThrow(/parallel: "pair"/);
  else expect(await stream).toMatchObject({ edgeCount: rows.length, pairingIsOpen: true, doubts: graph.doubts });
});

test("a list that is full of repeats gets a doubt", async () => {
  for (const read of [readGraph, streamed]) {
    expect((await read(textOf(path(0, 100, 300)))).doubts.join()).toMatch(/25% of the links .* parallel: "merge"/);
    expect((await read(textOf(path(0, 100, 301)))).doubts).toEqual([]);
  }
});

test("an undirected format that lists most links both ways keeps them, but leaves the question open", async () => {
  const graph = await readGraph(
    `graph { ${path(12, 0, 3)
      .map((link) => link.join(" -- "))
      .join("; ")} }`,
  );
  expect([graph.edges.length / 2, graph.ifPaired().length]).toEqual([27, 15]);
});

test("a stream too long to remember still finds a two-way listing, and never rules out a few such links", async () => {
  async function* listing(every) {
    for (let start = 0; start < 1_200_000; start += 10_000) {
      const ids = Array.from({ length: 10_000 }, (_, at) => start + at);
      yield ids.map((id) => `${id} ${id + 1}\n${id % every === 1 ? `${id + 1} ${id}\n` : ""}`).join("");
    }
  }
  await expect(streamGraph(listing(5), () => {})).rejects.toThrow(/parallel: "pair"/);
  expect(await streamGraph(listing(1e7), () => {})).toMatchObject({ edgeCount: 1_200_001, pairingIsOpen: true });
});
