/** `contingencies`, `availability` and `reinforce`, each beside what it should cost little more than. */
import { Command } from "commander";
import { availability, type OutageOptions, outages, reinforce } from "edgecut";
import { dice, generate, type GeneratedGraph } from "./families";
import { figure, printHeader, printRow, times } from "./report";
import { subjects, wellConnected } from "./subjects";
import { race, timed } from "./timing";

const FIRST_ROWS = 1000;
const probabilities = 0.001;

const program = new Command("npm run bench -- risk")
  .argument("[graphs...]", "families or graph files (default: every family)")
  .option("--size <vertices>", "the size of a family", Number, 1e6)
  .option("--rounds <count>", "the runs of which the median is taken", Number, 3)
  .option("--generator <module>", "take the families from this module's generate(name, size)")
  .parse();
const flags = program.opts<{ size: number; rounds: number; generator?: string }>();

const once = (call: () => unknown) => () => [timed(call).milliseconds];

function withLoads(graph: GeneratedGraph): OutageOptions {
  const roll = dice(1);
  return { supply: [wellConnected(graph)], weights: new Float64Array(graph.vertexCount).map(() => roll(10_000) / 100) };
}

/** Links between the ends of short random walks, as near neighbours are. */
function shortLinks({ vertexCount, edges }: GeneratedGraph, count: number): Uint32Array {
  const roll = dice(2);
  const neighbours = Array.from({ length: vertexCount }, (): number[] => []);
  edges.forEach((vertex, end) => neighbours[vertex].push(edges[end ^ 1]));
  const links = new Uint32Array(2 * count);
  for (let end = 0; end < links.length; end += 2) {
    let at = (links[end] = edges[roll(edges.length)]);
    for (let steps = 2 + roll(12); steps > 0; steps--) at = neighbours[at][roll(neighbours[at].length)];
    links[end + 1] = at;
  }
  return links;
}

/** The gain of a greedy choice that tries every candidate in full. */
function fullGreedyGain(graph: GeneratedGraph, options: OutageOptions, candidates: Uint32Array, count: number): number {
  const lossWith = (links: number[]): number =>
    availability({ ...graph, edges: [...graph.edges, ...links] }, { ...options, probabilities }).expectedLoss;
  const left = Array.from({ length: candidates.length / 2 }, (_, i) => [candidates[2 * i], candidates[2 * i + 1]]);
  const built: number[] = [];
  for (let step = 0; step < count; step++) {
    const losses = left.map((link) => lossWith([...built, ...link]));
    built.push(...left.splice(losses.indexOf(Math.min(...losses)), 1)[0]);
  }
  return lossWith([]) - lossWith(built);
}

printHeader(["Graph", "Supply and loads", "outages, ms", "availability, ms", "Ratio"]);
for await (const [name, graph] of subjects(program.args, flags)) {
  for (const options of [withLoads(graph), {}]) {
    const { worst, expected } = race(
      {
        worst: once(() => outages(graph, options)),
        expected: once(() => availability(graph, { ...options, probabilities })),
      },
      flags.rounds,
    );
    printRow([name, "supply" in options ? "yes" : "no", figure(worst), figure(expected), times(expected / worst)]);
  }
}

// Three paths of 10,000 edges between vertices 0 and 1.
const PATH = 10_000;
const stop = (path: number, step: number): number => (step % PATH === 0 ? step / PATH : 1 + path * (PATH - 1) + step);
const theta = {
  vertexCount: 3 * PATH - 1,
  edges: new Uint32Array(6 * PATH).map((_, end) => stop((end >> 1) % 3, Math.floor(end / 6) + (end & 1))),
};
printHeader(["Contingencies of three links, of 10¹²", "The first, ms", `The first ${FIRST_ROWS}, ms`]);
for (const options of [{ supply: [0] }, {}]) {
  const take = (count: number): void => {
    const cuts = outages(theta, options).contingencies(3)[Symbol.iterator]();
    for (let taken = 0; taken < count; taken++) cuts.next();
  };
  const { first, many } = race({ first: once(() => take(1)), many: once(() => take(FIRST_ROWS)) }, flags.rounds);
  printRow([options.supply ? "with a supply" : "without", figure(first), figure(many)]);
}

printHeader(["Ten links from 100,000 on a road of 100,000", "availability, ms", "reinforce, ms", "Ratio"]);
const road = generate("road", 100_000);
const candidates = shortLinks(road, 100_000);
for (const options of [withLoads(road), {}]) {
  const { expected, plan } = race(
    {
      expected: once(() => availability(road, { ...options, probabilities })),
      plan: once(() => reinforce(road, { ...options, candidates, budget: 10 })),
    },
    flags.rounds,
  );
  printRow(["supply" in options ? "with a supply" : "without", figure(expected), figure(plan), times(plan / expected)]);
}

printHeader(["Five links from 200, on 400 vertices", "Supply and loads", "Of the gain of trying each in full"]);
for (const family of ["road", "sparse", "cubic", "tube"]) {
  const graph = generate(family, 400);
  const offered = shortLinks(graph, 200);
  for (const options of [withLoads(graph), {}]) {
    const { expectedLoss } = reinforce(graph, { ...options, candidates: offered, budget: 5 });
    const share = (expectedLoss[0] - expectedLoss.at(-1)!) / fullGreedyGain(graph, options, offered, 5);
    printRow([family, "supply" in options ? "yes" : "no", `${(100 * share).toFixed(1)}%`]);
  }
}
