import { type Command, Option } from "commander";
import { computePaths } from "../connectivity/jobs";
import type { PathOptions } from "../index";
import { counted, grouped } from "../words";
import { findVertex } from "./find";
import { limitOption, single } from "./flags";
import { type InputGraph, readInput } from "./input";
import { cutRecords, jsonObject } from "./json";
import { CommandError } from "./messages";
import { addAnalysisCommand, analysisOf, type CommonFlags, compute, wantsJson } from "./options";
import { prepareOutput } from "./output";
import { lengthsIn, type Routes, routesJson, routesText } from "./routes";
import { cutLines, vertexText } from "./text";

interface BetweenFlags extends CommonFlags {
  exact?: boolean;
  paths?: boolean;
  vertexDisjoint?: boolean;
  length?: string;
  limit?: number;
}

interface Answer {
  u: number;
  v: number;
  /** `null` if it takes four edges or more, and nobody asked how many. */
  cut: number[] | null;
  /** Where vertices may fail, they make up the cut with the edges that join u and v directly. */
  cutVertices?: number[];
  routes?: Routes;
}

export function addBetweenCommand(program: Command): void {
  addAnalysisCommand(program, "between", [
    new Option("--exact", 'the true number and a cut, where it would say "4 or more"'),
    new Option("--paths", "also list as many paths as exist that share no edge"),
    new Option("--vertex-disjoint", "paths that share no vertex either"),
    single("--length <column>", "the paths of least total length"),
    limitOption("at most this many paths"),
  ])
    .argument("<u>", "a vertex, by id or by label")
    .argument("<v>", "another vertex")
    .summary("find the fewest edges that separate two vertices")
    .description("Gives the edge connectivity of two vertices, and a smallest set of edges that separates them.")
    .action(async (file: string, first: string, second: string, flags: BetweenFlags) => {
      const write = prepareOutput(flags.output);
      const graph = await readInput(file, flags, flags.length === undefined ? {} : { linkAttributes: [flags.length] });
      const [u, v] = [first, second].map((name) => findVertex(graph, name));
      const answer =
        flags.exact || wantsPaths(flags)
          ? byFlow(graph, u, v, flags)
          : { u, v, cut: analysisOf(graph, flags).minCut(u, v) };
      await write((wantsJson(flags) ? betweenJson : betweenText)(graph, answer));
    });
}

function wantsPaths({ exact, paths, vertexDisjoint, length, limit }: BetweenFlags): boolean {
  return Boolean(paths || length !== undefined || limit !== undefined || (vertexDisjoint && !exact));
}

function byFlow(graph: InputGraph, u: number, v: number, flags: BetweenFlags): Answer {
  if (u === v) throw new CommandError(`${vertexText(graph, u)} is given twice; name two vertices`);
  const lengths = flags.length === undefined ? undefined : lengthsIn(graph, flags.length);
  return compute(graph, flags, (bare, common) => {
    const options: PathOptions = { ...common, disjoint: flags.vertexDisjoint ? "vertices" : "edges" };
    const found = computePaths(bare, u, v, { ...options, lengths, limit: flags.limit });
    const { edges, vertices } = found.cut ?? computePaths(bare, u, v, options).cut!;
    return {
      u,
      v,
      cut: edges,
      cutVertices: flags.vertexDisjoint ? vertices : undefined,
      routes: wantsPaths(flags) ? { from: u, paths: found.paths, lengths } : undefined,
    };
  });
}

function betweenJson(graph: InputGraph, { u, v, cut, cutVertices, routes }: Answer): Iterable<string> {
  return jsonObject({
    u: graph.nameOf(u),
    v: graph.nameOf(v),
    connectivity: cut ? cut.length + (cutVertices?.length ?? 0) : 4,
    cut: cut && cutRecords(graph, cut),
    cutVertices: cutVertices?.map((vertex) => graph.nameOf(vertex)),
    ...(routes && routesJson(graph, routes)),
  });
}

function* betweenText(graph: InputGraph, { u, v, cut, cutVertices, routes }: Answer): Generator<string> {
  const pair = `${vertexText(graph, u)} and ${vertexText(graph, v)}`;
  if (cut === null) {
    yield `Connectivity 4 or more: no three failed edges separate ${pair}.\n`;
    if (u !== v && !graph.isCertificate) yield "Add --exact for the number.\n";
    return;
  }
  const vertices = cutVertices ?? [];
  const size = cut.length + vertices.length;
  if (size === 0) return yield `Connectivity 0: no path joins ${pair}.\n`;
  const failures = [
    ...(vertices.length > 0 ? [counted(vertices.length, "vertex").replace(" ", " failed ")] : []),
    ...(cut.length > 0 ? [counted(cut.length, "failed edge")] : []),
  ];
  const measure = cutVertices ? "Vertex connectivity" : "Connectivity";
  yield `${measure} ${grouped(size)}: ${failures.join(" and ")} can separate ${pair}.\n`;
  for (const vertex of vertices) yield `  vertex ${vertexText(graph, vertex)}\n`;
  yield cutLines(graph, cut);
  if (routes) yield* routesText(graph, routes);
}
