// The throughput of the pool on mid-sized graphs: two threads against one, and one against the calling thread.
import { edgeComponents, type Graph } from "edgecut";
import { createPool, type Pool } from "edgecut/pool";
import { generate } from "./families";
import { median } from "./timing";

const CASES = [
  ["road", 10_000],
  ["sparse", 10_000],
  ["road", 100_000],
  ["clusters", 100_000],
] as const;
const ROUNDS = 5;
const ROUND_MS = 600;
/** More callers than threads, so that a job is always waiting. */
const CALLERS = 4;

async function graphsPerSecond(analyse: () => unknown): Promise<number> {
  const start = performance.now();
  let done = 0;
  const caller = async (): Promise<void> => {
    for (; performance.now() - start < ROUND_MS; done++) await analyse();
  };
  await Promise.all(Array.from({ length: CALLERS }, caller));
  return (1000 * done) / (performance.now() - start);
}

/** The three take turns, so that a busy moment of the machine falls on all of them. The first round warms up. */
async function compare(graph: Graph, pools: Pool[]): Promise<number[]> {
  const ways = [() => edgeComponents(graph, 4), ...pools.map((pool) => () => pool.edgeComponents(graph, 4))];
  const rates: number[][] = ways.map(() => []);
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [index, way] of ways.entries()) rates[index].push(await graphsPerSecond(way));
  }
  return rates.map((rounds) => median(rounds.slice(1)));
}

const pools = [1, 2].map((threads) => createPool({ threads }));
console.log("| Graph | Vertices | In process, graphs/s | 1 thread | 2 threads | 2 against 1 |");
console.log("| --- | ---: | ---: | ---: | ---: | ---: |");
for (const [family, size] of CASES) {
  const graph = generate(family, size);
  const rates = await compare(graph, pools);
  const cells = [family, graph.vertexCount.toLocaleString("en"), ...rates.map((rate) => rate.toFixed(0))];
  console.log(`| ${cells.join(" | ")} | ${(rates[2] / rates[1]).toFixed(2)}× |`);
}
await Promise.all(pools.map((pool) => pool.close()));
