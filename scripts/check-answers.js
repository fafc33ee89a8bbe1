// Holds a built checkout against beyond.json and failures.json among the answers of the shared material, on both back ends.
// Usage: node scripts/check-answers.js [FOLDER], where the folder is ../shared by default.
import { createReadStream, readFileSync } from "node:fs";
import { join } from "node:path";
import * as edgecut from "edgecut";
import { readGraph } from "edgecut/io";

const folder = process.argv[2] ?? "../shared";

/** How much a set of links may cost above the cheapest there is. */
const COST_MARGIN = 1.1;

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const hundredths = (weight) => Number(weight.toFixed(2));
const byK = (expected, answer) => Object.fromEntries(Object.keys(expected).map((k) => [k, answer(Number(k))]));

function readCandidates(graph, name) {
  const text = readFileSync(join(folder, "corpus/candidates", name.replace(/\.\w+$/, ".csv")), "utf8");
  const rows = text
    .trim()
    .split("\n")
    .slice(1)
    .map((row) => row.split(","));
  return {
    candidates: rows.flatMap(([source, target]) => [graph.vertexOf(source), graph.vertexOf(target)]),
    costs: rows.map(([, , cost]) => Number(cost)),
  };
}

/** The links that `augment` proposes, once they are known to do what was asked. */
function augmented(graph, k, options) {
  const result = edgecut.augment(graph, k, options);
  const whole = { vertexCount: graph.vertexCount, edges: [...graph.edges, ...result.links] };
  if (edgecut.edgeComponents(whole, k).count > 1) throw new Error(`the links do not make it ${k}-edge-connected`);
  return result;
}

const losses = (graph, options) => edgecut.outages(graph, { ...options, supply: graph.supply, weights: graph.weights });

/** For each key of an answers file, our answer in the same form. */
const beyond = {
  components: (graph, options, expected) => byK(expected, (k) => edgecut.edgeComponents(graph, k, options).count),
  subgraphs: (graph, options, expected) => byK(expected, (k) => edgecut.edgeSubgraphs(graph, k, options).count),
  treeWeight: (graph, options) => sum(edgecut.connectivityTree(graph, options).weight),
  blocks: (graph, options) => edgecut.blocks(graph, options).count,
  cutVertices: (graph, options) => edgecut.blocks(graph, options).cutVertices.length,
  linksToAdd: (graph, options, expected) => byK(expected, (k) => augmented(graph, k, options).links.length / 2),
  cheapest(graph, options, expected, name) {
    const offer = readCandidates(graph, name);
    return byK(expected, (k) => {
      const { chosen } = augmented(graph, k, { ...options, ...offer });
      const cost = sum(Array.from(chosen, (candidate) => offer.costs[candidate]));
      return cost >= expected[k] && cost <= COST_MARGIN * expected[k] ? expected[k] : cost;
    });
  },
  supply: (graph) => graph.supply,
  totalWeight: (graph) => hundredths(sum(graph.weights)),
  worst: (graph, options) => [1, 2, 3].map((size) => hundredths(losses(graph, options).worst(size).weight)),
  worstSite(graph, options) {
    // The answer is the worst of the buses other than the supply's own.
    const sites = losses(graph, options).sites(graph.supply.length + 1);
    const { vertex, weight } = sites.find((site) => !graph.supply.includes(site.vertex));
    return [vertex, hundredths(weight)];
  },
};

const fedBy = (graph, options, { supply }) => edgecut.outages(graph, { ...options, supply });
const worstOf = (budget) => (graph, options, _expected, _name, row) =>
  fedBy(graph, options, row).worstFailure({ ...budget, keepSupply: true }).weight;

const failures = {
  spqr(graph, options, expected) {
    const { kinds } = edgecut.spqrTree(graph, options);
    return Object.fromEntries(Object.keys(expected).map((kind) => [kind, kinds.filter((own) => own === kind).length]));
  },
  supply: (graph, _options, expected) => expected.filter((name) => graph.vertexOf(name) >= 0),
  twoVertices: worstOf({ vertices: 2 }),
  vertexAndEdge: worstOf({ vertices: 1, edges: 1 }),
  contingencies: (graph, options, _expected, _name, row) =>
    [1, 2, 3].map((size) => [...fedBy(graph, options, row).contingencies(size)].length),
  expectedLoss: (graph, options, _expected, _name, { supply }) =>
    Number(edgecut.availability(graph, { ...options, supply, probabilities: 0.01 }).expectedLoss.toPrecision(8)),
};

for (const [title, questions] of Object.entries({ beyond, failures })) {
  const answers = JSON.parse(readFileSync(join(folder, `answers/${title}.json`), "utf8"));
  let [passed, failed] = [0, 0];
  for (const [name, row] of Object.entries(answers)) {
    let reading;
    for (const [key, expected] of Object.entries(row)) {
      try {
        const graph = await (reading ??= readGraph(createReadStream(join(folder, "corpus", name)), { fileName: name }));
        for (const backend of ["wasm", "js"]) {
          const answer = questions[key](graph, { backend }, expected, name, row);
          const [got, wanted] = [answer, expected].map((value) => JSON.stringify(value));
          if (got !== wanted) throw new Error(`${backend} gives ${got}, not ${wanted}`);
        }
        passed++;
      } catch (error) {
        console.log(`${name}, ${key}: ${error.message}`);
        failed++;
      }
    }
  }
  console.log(`${title}: ${passed} passed, ${failed} failed`);
  if (failed > 0) process.exitCode = 1;
}
