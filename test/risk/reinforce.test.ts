import { describe, expect, test } from "vitest";
import { dice, generate } from "../../bench/families";
import { availability, downProbabilities, outages, reinforce, toNetwork } from "../../src/index";
import { readNetwork } from "../../src/io";
import { scenario } from "../outages/oracle";
import { exactExpectedLoss, range } from "./oracle";

const pathOf = (length) => ({ vertexCount: length + 1, edges: range(length).flatMap((v) => [v, v + 1]) });

describe("reinforce", () => {
  test.each([true, false])("takes at each step a link that gains as much as any, with a supply: %s", (hasSupply) => {
    for (const [seed, family] of ["road", "sparse", "cubic", "tube"].entries()) {
      const graph = generate(family, 36);
      const roll = dice(seed);
      const options = { ...scenario(graph, seed, hasSupply), probabilities: 0.01 };
      const candidates = range(60).map(() => roll(graph.vertexCount));
      const lossWith = (chosen) => {
        const edges = [...graph.edges, ...chosen.flatMap((link) => candidates.slice(2 * link, 2 * link + 2))];
        return availability({ ...graph, edges }, options).expectedLoss;
      };
      const plan = reinforce(graph, { ...options, candidates, budget: 3 });
      for (const step of range(3)) {
        const built = [...plan.chosen.slice(0, step)];
        const others = range(30).filter((link) => !built.includes(link));
        const [before, best] = [lossWith(built), Math.min(...others.map((link) => lossWith([...built, link])))];
        const after = lossWith([...plan.chosen.slice(0, step + 1)]);
        expect(before - after).toBeGreaterThanOrEqual(0.99 * (before - best));
        if (step < plan.chosen.length) expect(plan.expectedLoss[step + 1]).toBe(after);
      }
    }
  });

  test("leaves out a cheap link that would leave no room for a far better one", () => {
    const options = { supply: [0], candidates: [0, 1, 0, 9], costs: [1, 10], budget: 10 };
    const { chosen, cost } = reinforce(pathOf(9), options);
    expect([[...chosen], cost]).toEqual([[1], 10]);
  });

  test("takes pairs of names and a network's own supply, and stops when nothing gains", async () => {
    const network = await readNetwork("source,target\na,b\nb,c\nx,y\n", { supply: "a" });
    const candidates = [
      ["c", "x"],
      ["a", "c"],
    ];
    const { chosen, unsuppliedCount } = reinforce(network, { candidates, budget: 5 });
    expect([[...chosen], unsuppliedCount]).toEqual([[1], 2]);
  });
});

describe("availability", () => {
  test("is exact on a tree", () => {
    const tree = { vertexCount: 7, edges: [0, 1, 1, 2, 1, 3, 3, 4, 0, 5, 5, 6] };
    const options = { supply: [3], weights: [1, 2, 3, 4, 5, 6, 7], probabilities: [0.5, 0.1, 0.9, 0, 1, 0.3] };
    expect(availability(tree, options).expectedLoss).toBeCloseTo(exactExpectedLoss(tree, options), 12);
  });

  test.each([[[0]], [undefined]])(
    "simulates the true loss where the estimate is rough, with the supply %j",
    (supply) => {
      const graph = { vertexCount: 6, edges: [0, 1, 1, 2, 2, 3, 3, 0, 0, 2, 3, 4, 4, 5, 5, 3, 1, 5] };
      const options = { supply, weights: [1, 2, 3, 4, 5, 7], probabilities: range(9).map((edge) => 0.2 + edge / 20) };
      const result = availability(graph, options);
      const { expectedLoss, standardError } = result.simulate(20_000, 1);
      expect(Math.abs(expectedLoss - exactExpectedLoss(graph, options))).toBeLessThan(4 * standardError);
      expect(standardError).toBeLessThan(expectedLoss / 50);
      expect([result.needsSimulation, result.simulate(20_000, 1).expectedLoss]).toEqual([true, expectedLoss]);
    },
  );

  test("takes the greater value of a link's two directions", async () => {
    const network = await readNetwork("source,target,p\na,b,0.1\nb,a,0.3\nb,c,0.2\nc,b,0.1\nc,d,\nd,c,0\n");
    expect([...downProbabilities(network, { probability: "p" })]).toEqual([0.3, 0.2, 0]);
  });

  test("names the link whose probability is wrong", () => {
    expect(() => availability(pathOf(2), { probabilities: [0.1, 1.5] })).toThrow("of the link 1 – 2");
    expect(() => downProbabilities(toNetwork(pathOf(2)), { rate: 1, repair: [1, NaN] })).toThrow(/1 – 2.* is missing/);
  });

  test("gives a link without a length only the one that is asked for", () => {
    const [network, data] = [toNetwork(pathOf(2)), { rate: 1, repair: 8760, length: [3, NaN] }];
    expect([...downProbabilities(network, { ...data, missingLength: 1 })]).toEqual([0.75, 0.5]);
    expect(() => downProbabilities(network, data)).toThrow(/is missing.*`missingLength`/);
  });

  test.each([
    [undefined, "data must be"],
    [{ probability: null }, "probability must be"],
    [{ rate: 1, repair: 1, lenght: 3 }, '"lenght"'],
    [{ rate: 1, repair: 1, missingLength: 3 }, "needs `length`"],
    [{ rate: 1, repair: 1, length: 1, missingLength: -1 }, "of 0 or more"],
  ])("refuses the failure data %j", (data, message) => {
    expect(() => downProbabilities(toNetwork(pathOf(2)), data)).toThrow(message);
  });
});

test.each([[[0]], [undefined]])(
  "the first of 10¹² contingencies come without the rest, with the supply %j",
  (supply) => {
    const length = 10_000;
    const stop = (path, step) => (step % length === 0 ? step / length : 1 + path * (length - 1) + step);
    const edges = range(3).flatMap((path) => range(length).flatMap((step) => [stop(path, step), stop(path, step + 1)]));
    const vertexCount = 3 * length - 1;
    const [a, b, c, d, e] = outages({ vertexCount, edges }, { supply }).contingencies(3);
    const losses = supply ? [1, 2, 2, 2, 3].map((kept) => vertexCount - kept) : Array(5).fill(vertexCount >> 1);
    expect([a, b, c, d, e].map(({ weight }) => weight)).toEqual(losses);
  },
);
