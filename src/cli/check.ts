import { type Command, InvalidArgumentError, Option } from "commander";
import { requireWholeGraph } from "../graph/certificate";
import { counted } from "../words";
import { terminalText } from "../escape";
import type { Names } from "../report/results";
import { chooseVertices, columnsIn } from "../network/supply";
import { type Breach, type Demand, findBreach } from "./check-demand";
import { findConnectivity, type Witness } from "./check-graph";
import { findVertex } from "./find";
import { integerIn, repeatable } from "./flags";
import { type InputGraph, readInput } from "./input";
import { cutRecords, jsonObject } from "./json";
import { CommandError, showNotices } from "./messages";
import { otherDoubts, requireSettled } from "./open-question";
import { addAnalysisCommand, type CommonFlags, wantsJson } from "./options";
import { prepareOutput } from "./output";
import { readSupplied, rounded, supplyOptions, weightText } from "./supply";
import { abridged, cutLines, cutOffLine, vertexText } from "./text";

const PASS = "this passes only if";

interface CheckFlags extends CommonFlags {
  k: number;
  /** `true` asks for the file's own. */
  supply?: string[] | boolean;
  weight?: string | false;
  among?: string[];
  sites?: boolean;
  tolerate?: number;
}

interface Verdict {
  graph: InputGraph;
  passed: boolean;
  /** What follows the name of the file. */
  text: string;
  json: Record<string, unknown>;
}

type AmountText = (weight: number) => string;

export function addCheckCommand(program: Command): void {
  addAnalysisCommand(program, "check", [
    new Option("-k <k>", "the edge connectivity to demand: it must survive any k - 1 failed edges")
      .argParser(integerIn(1))
      .makeOptionMandatory(),
    repeatable("--among <vertices>", "only these must stay connected: A,B,C or COLUMN=VALUE"),
    new Option("--sites", "it must also survive any one failed vertex"),
    new Option("--tolerate <weight>", "a failure may cut off this much weight").argParser(parseWeight),
    repeatable("--supply [vertices]", "all must stay connected to one of these, or to the file's supply"),
    ...supplyOptions().filter(({ long }) => long !== "--supply"),
  ])
    .summary("exit with 0 if the graph is k-edge-connected, 1 if not")
    .description(
      "Exits with 0 if the graph is k-edge-connected, with 1 and a cut if it is not, with 2 if it cannot tell.",
    )
    .action(async (file: string, flags: CheckFlags) => {
      const write = prepareOutput(flags.output);
      if (flags.weight && flags.tolerate === undefined)
        showNotices(["Without --tolerate, every vertex counts, whatever its --weight."]);
      const isPlain = !flags.supply && !flags.among && !flags.sites && flags.tolerate === undefined;
      const { graph, passed, text, json } = await (isPlain ? checkGraph : checkDemand)(file, flags);
      process.exitCode = passed ? 0 : 1;
      // A script may drop the notices, so a pass carries those that it rests on.
      const doubts = passed ? otherDoubts(graph) : [];
      await write(
        wantsJson(flags)
          ? jsonObject({ k: flags.k, passed, ...json, doubts: doubts.length > 0 ? doubts : undefined })
          : [`${terminalText(graph.title)} ${text}`, ...doubts.map((doubt) => `  It may be weaker: ${doubt}\n`)],
      );
    });
}

function parseWeight(text: string): number {
  if (/^[\d.]/.test(text) && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError("Expected a number, 0 or more.");
}

async function checkGraph(file: string, flags: CheckFlags): Promise<Verdict> {
  const { k } = flags;
  const graph = await readInput(file, flags);
  if (k > 4) requireWholeGraph(graph, "k above 4");
  const { edgeConnectivity, witness } = findConnectivity(graph, k, flags);
  const passed = edgeConnectivity >= k;
  if (passed) requireSettled(graph, PASS, (paired) => findConnectivity(paired, k, flags).edgeConnectivity >= k);
  return {
    graph,
    passed,
    text: passed ? `is ${k}-edge-connected.\n` : `is not ${k}-edge-connected: ${witnessText(graph, witness)}`,
    json: {
      edgeConnectivity,
      cut: witness ? cutRecords(graph, witness.cut) : null,
      separates: witness?.separates.map((vertex) => graph.nameOf(vertex)) ?? null,
    },
  };
}

function witnessText(graph: Names, witness: Witness | undefined): string {
  if (!witness) return "it has fewer than two vertices.\n";
  const { cut, separates, side } = witness;
  if (cut.length === 0) return `no path joins ${separates.map((vertex) => vertexText(graph, vertex)).join(" and ")}.\n`;
  return `${counted(cut.length, "failed edge")} can disconnect it.\n${cutLines(graph, cut)}${cutOffLine(graph, "  ", side)}`;
}

async function checkDemand(file: string, flags: CheckFlags): Promise<Verdict> {
  const { graph, demand, hasWeights } = await readDemand(file, flags);
  // A tolerance that was meant in megawatts must not pass for one in vertices.
  const amount = (weight: number): string =>
    hasWeights ? `a weight of ${weightText(weight)}` : counted(Math.floor(weight), "vertex");
  const breach = findBreach(graph, demand, flags);
  if (breach === "unknown") {
    const remedy = [...(flags.k > 4 ? ["-k 4 or less"] : []), ...(demand.supply ? [] : ["--supply"])].join(" and ");
    throw new CommandError(
      `cannot tell: no failure was found that loses too much, but one may exist. With ${remedy}, or without --tolerate, the answer is exact`,
    );
  }
  if (breach === "none") {
    requireSettled(graph, PASS, (paired) => findBreach(paired, demand, flags) === "none");
    return {
      graph,
      passed: true,
      text: `passes: ${claimText(flags, demand, amount)}.\n`,
      json: { cut: null, site: null, weight: null, lost: null },
    };
  }
  const { edges, site, weight, vertices } = breach;
  return {
    graph,
    passed: false,
    text: `fails: ${breachText(graph, flags, breach, amount)}`,
    json: {
      cut: cutRecords(graph, edges),
      site: site === undefined ? null : graph.nameOf(site),
      weight: rounded(weight),
      lost: vertices.map((vertex) => graph.nameOf(vertex)),
    },
  };
}

async function readDemand(
  file: string,
  flags: CheckFlags,
): Promise<{ graph: InputGraph; demand: Demand; hasWeights: boolean }> {
  const { k, among, sites = false, tolerate } = flags;
  // A tolerance is of a loss as `outages` has it, with the file's supply and weights. Otherwise every vertex counts.
  const { supply: wanted = tolerate !== undefined } = flags;
  const { graph, supply, ...read } = await readSupplied(
    file,
    { ...flags, supply: wanted === true ? undefined : wanted, weight: tolerate !== undefined && flags.weight },
    { nodeAttributes: columnsIn(among ?? []) },
  );
  if (flags.supply === true && !supply)
    throw new CommandError(`${graph.title} names no supply; give one, as in --supply A,B`);
  if (k > 4) requireWholeGraph(graph, "k above 4");
  if (sites) requireWholeGraph(graph, "--sites");

  const members = among && new Set(chooseVertices(graph, among, (name) => findVertex(graph, name)));
  const weights = new Float64Array(graph.vertexCount).map((_, vertex) =>
    members?.has(vertex) === false ? 0 : (read.weights?.[vertex] ?? 1),
  );
  // Such a check could not fail.
  if (!supply && (members?.size ?? graph.vertexCount) < 2)
    throw new CommandError("without --supply, the check needs two vertices or more");
  if (!weights.some((weight) => weight > 0))
    throw new CommandError("every vertex to check weighs 0; --no-weight counts vertices");
  return {
    graph,
    demand: { k, sites, supply, weights, tolerance: tolerate ?? 0 },
    hasWeights: read.weights !== undefined,
  };
}

function claimText({ among, tolerate }: CheckFlags, { k, sites, supply }: Demand, amount: AmountText): string {
  const failures = [
    ...(k > 1 ? [`any ${counted(k - 1, "failed edge")}`] : []),
    ...(sites ? ["any 1 failed vertex"] : []),
  ];
  const when = failures.length > 0 ? `after ${failures.join(", or ")}` : "with nothing failed";
  const who = among ? "the chosen vertices" : "all vertices";
  const slack = tolerate === undefined ? "" : `, but for ${amount(tolerate)} at most`;
  return `${when}, ${who} are ${supply ? "supplied" : "connected"}${slack}`;
}

function breachText(
  graph: Names,
  { tolerate }: CheckFlags,
  { edges, site, weight, vertices }: Breach,
  amount: AmountText,
): string {
  const loss = amount(weight) + (tolerate === undefined ? "" : `, which is over ${weightText(tolerate)}`);
  const lost = abridged("  cut off: ", vertices, (vertex) => vertexText(graph, vertex));
  if (site !== undefined) return `the failure of ${vertexText(graph, site)} cuts off ${loss}.\n${lost}`;
  if (edges.length === 0) return `with nothing failed, no path leads to ${loss}.\n${lost}`;
  return `${counted(edges.length, "failed edge")} can cut off ${loss}.\n${cutLines(graph, edges)}${lost}`;
}
