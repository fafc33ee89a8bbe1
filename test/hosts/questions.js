import { workbook } from "../io/workbook";

/** Asks the library, or a pool, a question of each kind, and so uses every part of the kernel. It is run on each host. */
export async function askEverything(edgecut, graph, options) {
  return {
    components: (await edgecut.edgeComponents(graph, 2, options)).groups(),
    cut: (await edgecut.analyze(graph, options)).minCut("a", "d"),
    worst: (await edgecut.outages(graph, { ...options, supply: ["a"] })).worst(1).weight,
    cutVertices: (await edgecut.blocks(graph, options)).cutVertices,
    beyondFour: (await edgecut.edgeComponents(graph, 5, options)).count,
    subgraphs: (await edgecut.edgeSubgraphs(graph, 3, options)).count,
    tree: (await edgecut.connectivityTree(graph, options)).connectivity("a", "b"),
    paths: await edgecut.disjointPaths(graph, "a", "d", { ...options, lengths: [1, 1, 5, 1] }),
    fewest: (await edgecut.augment(graph, 2, options)).cost,
    cheapest: [...(await edgecut.augment(graph, 2, { ...options, candidates: [0, 3, 1, 3], costs: [9, 4] })).chosen],
  };
}

/** A triangle with a tail. */
export const CSV = "source,target\na,b\nb,c\nc,a\nc,d\n";

export const ANSWERS = {
  components: [["a", "b", "c"], ["d"]],
  cut: [3],
  worst: 1,
  cutVertices: ["c"],
  beyondFour: 4,
  subgraphs: 4,
  tree: 2,
  paths: [[0, 1, 3]],
  fewest: 1,
  cheapest: [1],
};

/** 10,000 links, deflated. A ZIP library may hand a sheet of this size to a Web Worker, which not every host can start. */
export function largeWorkbook() {
  const links = Array.from({ length: 10_000 }, (_, i) => [`v${i}`, `v${i + 1}`]);
  return workbook({ Links: [["source", "target"], ...links] });
}
