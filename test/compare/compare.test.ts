import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { dice } from "../../bench/families";
import { compare, fromEdges, toNetwork } from "../../src";
import { readNetwork } from "../../src/io";
import { backends, check } from "../support/graphs";
import { subsets } from "../support/oracle";

/** A list of links between letters, and the same with some dropped, some added, and all in another order. */
const changes = fc.noBias(fc.noShrink(fc.integer())).map((seed) => {
  const roll = dice(seed);
  const letters = "abcdef".slice(0, 2 + roll(5));
  const links = (count, among) => Array.from({ length: count }, () => [0, 1].map(() => among[roll(among.length)]));
  const before = [["a", "b"], ...links(roll(10), letters)];
  const kept = before
    .filter((_, edge) => edge === 0 || roll(6) > 0)
    .map((link) => (roll(2) ? link : link.toReversed()));
  return { before, after: [...links(roll(3), `${letters}z`), ...kept.toReversed()] };
});

const namesIn = (links) => [...new Set(links.flat())];

function reached(links, from, failedLinks = [], failedVertex = undefined) {
  const seen = new Set(from === failedVertex ? [] : [from]);
  for (let size = 0; size < seen.size;) {
    size = seen.size;
    links.forEach((link, edge) => {
      if (failedLinks.includes(edge) || link.includes(failedVertex) || !link.some((end) => seen.has(end))) return;
      for (const end of link) seen.add(end);
    });
  }
  return seen;
}

const failuresOf = (links, most) =>
  [0, 1, 2, 3].slice(0, most + 1).flatMap((size) => [...subsets(links.length, size)].map((set) => [...set]));
const fewestToPart = (links, u, v) => failuresOf(links, 3).find((set) => !reached(links, u, set).has(v))?.length ?? 4;
const worstDark = (links, most) =>
  Math.max(...failuresOf(links, most).map((set) => namesIn(links).length - reached(links, "a", set).size));
const sortedLinks = (links) => links.map((link) => link.toSorted().join("")).sort();

describe.each(backends)("compare on %s", (backend) => {
  const compared = ({ before, after }, options = {}) =>
    compare(fromEdges(before), fromEdges(after), { ...options, backend });

  test("finds the fewest links that came and went", () =>
    check(80, changes, ({ before, after }) => {
      const { addedEdges, removedEdges, addedVertices, removedVertices } = compared({ before, after });
      const stayed = (links, moved) => sortedLinks(links.filter((_, edge) => !moved.includes(edge)));
      expect(stayed(before, removedEdges)).toEqual(stayed(after, addedEdges));
      const added = sortedLinks(addedEdges.map((edge) => after[edge]));
      expect(sortedLinks(removedEdges.map((edge) => before[edge])).filter((link) => added.includes(link))).toEqual([]);
      expect(addedVertices).toEqual(namesIn(after).filter((name) => !namesIn(before).includes(name)));
      expect(removedVertices).toEqual(namesIn(before).filter((name) => !namesIn(after).includes(name)));
    }));

  test("with a supply, agrees with trying every failure", () =>
    check(60, changes, ({ before, after }) => {
      const result = compared({ before, after }, { supply: ["a"] });
      const rows = namesIn(before)
        .map((vertex) => ({
          vertex,
          before: fewestToPart(before, "a", vertex),
          after: fewestToPart(after, "a", vertex),
        }))
        .sort((x, y) => x.after - y.after);
      expect(result.weakened).toEqual(rows.filter((row) => row.after < row.before));
      expect(result.strengthened).toEqual(rows.filter((row) => row.after > row.before));
      for (const most of [0, 1, 2, 3]) {
        const row = result.worstCases[most];
        expect(result.unsuppliedWeight.before + row.before.weight).toBe(worstDark(before, most));
        expect(result.unsuppliedWeight.after + row.after.weight).toBe(worstDark(after, most));
        expect(row.isWorse).toBe(worstDark(after, most) > worstDark(before, most));
      }
      expect(result.outcome === "fail").toBe(
        result.weakened.length > 0 || result.worstCases.some((row) => row.isWorse),
      );
    }));

  test("without a supply, names only vertices that are easier to part from another", () =>
    check(60, changes, ({ before, after }) => {
      for (const { vertex, ...change } of compared({ before, after }).weakened) {
        if (!namesIn(after).includes(vertex)) continue;
        const pairs = namesIn(before).map((other) => ({
          before: fewestToPart(before, vertex, other),
          after: fewestToPart(after, vertex, other),
        }));
        expect(pairs).toContainEqual(change);
      }
    }));

  test("without a supply, notices whenever the whole network's connectivity falls", () =>
    check(60, changes, ({ before, after }) => {
      const least = (links) => Math.min(...namesIn(before).map((vertex) => fewestToPart(links, "a", vertex)));
      if (least(after) < least(before)) expect(compared({ before, after }).weakened).not.toEqual([]);
    }));

  test("finds no harm in another order of the links, or in more of them", () =>
    check(60, changes, ({ before, after }) => {
      const isOld = (link) => link.every((end) => reached(before, "a").has(end));
      for (const supply of [undefined, ["a"]]) {
        const same = compared({ before, after: before.toReversed() }, { supply });
        expect(same).toMatchObject({ outcome: "pass", strengthened: [], addedEdges: [], removedEdges: [] });
        expect(compared({ before, after: [...after.filter(isOld), ...before] }, { supply }).outcome).toBe("pass");
      }
    }));
});

const pairs = (text) => text.split(" ").map((link) => [...link]);
const ring = toNetwork(fromEdges(pairs("ab bc ca cd")), { supply: "a" });

test("a vertex that is gone is harm, unless it was taken out or that is allowed", () => {
  const smaller = toNetwork(fromEdges(pairs("ab bc ca")), { supply: "a" });
  expect(compare(ring, smaller).weakened).toEqual([{ vertex: "d", before: 1, after: 0 }]);
  expect(compare(ring, smaller, { allowRemoved: true }).outcome).toBe("pass");
  expect(compare(ring, ring.without({ vertices: "d" })).outcome).toBe("pass");
  expect(compare(ring, ring.without({ vertices: "c" })).weakened.map(({ vertex }) => vertex)).toEqual(["d", "b"]);
});

test("more load behind the same bridge is a worse worst case", () => {
  const loaded = (load) => toNetwork(ring, { supply: "a", weights: [0, 1, 1, load] });
  const { weakened, worstCases, outcome } = compare(loaded(5), loaded(6));
  expect([weakened, outcome]).toEqual([[], "fail"]);
  expect(worstCases[1]).toMatchObject({ before: { weight: 5 }, after: { weight: 6, edges: [3] }, isWorse: true });
});

test("weights that are given follow the vertices' names", () => {
  const reordered = fromEdges(pairs("dc ca bc ab"));
  const { worstCases, outcome } = compare(ring, reordered, { weights: [0, 1, 1, 7] });
  expect([worstCases[1].after.weight, outcome]).toEqual([7, "pass"]);
});

test("of parallel links, the one whose id is gone went", async () => {
  const read = (rows) => readNetwork(new Blob([`id,source,target\n${rows}`]), { parallel: "keep" });
  const { removedEdges } = compare(await read("L1,a,b\nL2,a,b\nL3,a,b\n"), await read("L3,a,b\nL1,a,b\n"));
  expect(removedEdges).toEqual([1]);
});

test("a one-way link that is turned round is another link", () => {
  const oneWay = (text) => toNetwork({ ...fromEdges(pairs(text)), oneWay: Uint8Array.of(0, 1) }, { supply: "a" });
  expect(compare(oneWay("ab bc"), oneWay("ab cb"))).toMatchObject({
    addedEdges: [1],
    removedEdges: [1],
    weakened: [{ vertex: "c", before: 1, after: 0 }],
  });
});

test.each([
  ["share no vertex", () => compare(ring, fromEdges(pairs("xy")))],
  ["only one of the networks has weights", () => compare(ring, toNetwork(ring, { weights: [1, 2, 3, 4] }))],
  ['lacks "e"', () => compare(ring, fromEdges(pairs("ab de")), { weights: [1, 1, 1, 1] })],
  ["after the change has none of the supply", () => compare(ring, ring.without({ vertices: "a" }))],
  ['"x"', () => compare(ring, ring, { supply: ["x"] })],
])("what cannot be compared is refused: %s", (message, call) => expect(call).toThrow(message));

test("a pass that rests on a doubt says so, and an open question forbids it", async () => {
  const read = (rows) => readNetwork(new Blob([rows]));
  const switches = (state) => read(`from,to,cond\na,b,yes\nb,c,yes\nc,d,yes\nd,a,${state}\n`);
  const [closed, open] = [await switches("yes"), await switches("no")];
  expect(compare(closed, open)).toMatchObject({ outcome: "pass", restsOn: [{ severity: "doubt" }] });
  expect(compare(closed, open, { strict: true }).outcome).toBe("unknown");
  expect(compare(open, open, { strict: true })).toMatchObject({ outcome: "pass", restsOn: [] });

  // Counted twice, every vertex of either has four links or more.
  const bothWays = (text) =>
    read(
      pairs(text)
        .map(([u, v]) => `${u} ${v}\n${v} ${u}\n`)
        .join("") + "a e\n",
    );
  const [clique, square] = [await bothWays("ab bc cd da ac bd"), await bothWays("ab bc cd da")];
  expect(compare(clique, square)).toMatchObject({ outcome: "unknown", restsOn: [{ code: "open-pairing" }] });
});
