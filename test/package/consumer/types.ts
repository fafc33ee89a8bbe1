import { analyze, edgeComponents, fromEdges, type Partition } from "edgecut";
import { readGraph } from "edgecut/io";
import { createPool, type Pool } from "edgecut/pool";

export async function use(pool: Pool = createPool({ threads: 1 })): Promise<[Partition, string[], bigint]> {
  const named = await readGraph("a b");
  // @ts-expect-error The vertices of a file are strings.
  (await pool.analyze(named)).connectivity(0, 1);
  return [
    edgeComponents({ vertexCount: 2, edges: [0, 1] }, 2),
    (await pool.edgeComponents(named, 2)).members(0),
    analyze(named).countCuts(1),
  ];
}

export const cuts = [
  analyze(fromEdges(JSON.parse("[]"))).minCut("a", 1),
  analyze(fromEdges([], ["a", "b"])).minCut("a", "b"),
  analyze(fromEdges([{ source: "a", target: "b" }], ["c"])).minCut("a", "d"),
  // @ts-expect-error The nodes' ids are strings.
  analyze(fromEdges({ nodes: [{ id: "a" }], links: [] })).minCut(0, 1),
];

export const names: (readonly string[])[] = [
  fromEdges([["a", "b"]], ["c"]).names,
  fromEdges<string>([["a", "b", 1.5]]).names,
  fromEdges([{ source: "a", target: "b", km: 3 }], { key: (name) => name.toLowerCase() }).names,
  fromEdges({ nodes: [{ id: "a" }], links: [{ source: "a", target: "a", km: 3 }], directed: false }).names,
];
