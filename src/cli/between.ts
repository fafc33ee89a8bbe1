import { type Command, Option } from "commander";
import { computePaths } from "../connectivity/jobs";
import type { PathOptions } from "../index";
import type { Diagnostic } from "../network/diagnostic";
import { selectOne } from "../network/select";
import { betweenJson, betweenText, type Separation } from "../report/between";
import { vertexText } from "../report/names";
import { pathsTable } from "../report/paths";
import { csvOf, jsonObjectOf } from "../report/table";
import { counted } from "../words";
import { csvOption, limitOption, single } from "./flags";
import { type InputNetwork, readInput } from "./input";
import { lengthColumns, lengthsIn } from "./lengths";
import { CommandError, showDiagnostics, showNotices } from "./messages";
import { addAnalysisCommand, analysisOf, type CommonFlags, compute, wantsCsv, wantsJson } from "./options";
import { prepareOutput } from "./output";

interface BetweenFlags extends CommonFlags {
  exact?: boolean;
  paths?: boolean;
  vertexDisjoint?: boolean;
  length?: string;
  limit?: number;
  csv?: boolean;
}

export function addBetweenCommand(program: Command): void {
  addAnalysisCommand(program, "between", [
    new Option("--exact", 'the true number and a cut, where it would say "4 or more"'),
    new Option("--paths", "also list as many paths as exist that share no link"),
    new Option("--vertex-disjoint", "paths that share no vertex either"),
    single("--length <column>", 'the paths of least total length, by a column or by "coordinates"'),
    limitOption("at most this many paths"),
    csvOption("write the paths as CSV"),
  ])
    .argument("<u>", "a vertex, by id or by label")
    .argument("<v>", "another vertex")
    .summary("find the fewest links that separate two vertices")
    .description("Gives the edge connectivity of two vertices, and a smallest set of links that separates them.")
    .action(async (file: string, first: string, second: string, flags: BetweenFlags) => {
      const write = prepareOutput(flags.output);
      const wanted = { linkAttributes: lengthColumns(flags.length), selectors: [first, second] };
      const network = await readInput(file, flags, wanted);
      const notices: Diagnostic[] = [];
      const [u, v] = [first, second].map((selector) => selectOne(network, selector, notices));
      showDiagnostics(notices);
      const answer: Separation =
        flags.exact || wantsPaths(flags)
          ? await byFlow(network, u, v, flags)
          : { u, v, cut: analysisOf(network, flags).minCut(u, v) };
      if (answer.routes && wantsCsv(flags)) return write(csvOf(pathsTable(network, answer.routes)));
      await write(wantsJson(flags) ? jsonObjectOf(betweenJson(network, answer)) : betweenText(network, answer));
    });
}

function wantsPaths(flags: BetweenFlags): boolean {
  const { exact, paths, vertexDisjoint, length, limit } = flags;
  return Boolean(paths || wantsCsv(flags) || length !== undefined || limit !== undefined || (vertexDisjoint && !exact));
}

async function byFlow(network: InputNetwork, u: number, v: number, flags: BetweenFlags): Promise<Separation> {
  if (u === v) throw new CommandError(`${vertexText(network, u)} is given twice; name two vertices`);
  const { lengths, unit } = flags.length === undefined ? {} : await knownLengths(network, flags.length);
  return compute(network, flags, (graph, common) => {
    const options: PathOptions = { ...common, disjoint: flags.vertexDisjoint ? "vertices" : "edges" };
    const found = computePaths(graph, u, v, { ...options, lengths, limit: flags.limit });
    const { edges, vertices } = found.cut ?? computePaths(graph, u, v, options).cut!;
    return {
      u,
      v,
      cut: edges,
      cutVertices: flags.vertexDisjoint ? vertices : undefined,
      routes: wantsPaths(flags) ? { from: u, paths: found.paths, lengths, unit } : undefined,
    };
  });
}

/** A link that cannot be measured still makes a path, but is taken only as readily as the longest of the others. */
async function knownLengths(network: InputNetwork, choice: string): ReturnType<typeof lengthsIn> {
  const { lengths, unit } = await lengthsIn(network, choice);
  const unknown = lengths.filter(Number.isNaN).length;
  const longest = lengths.reduce((most, length) => (length > most ? length : most), 0);
  if (unknown > 0) {
    const links = counted(unknown, "link has", "links have");
    showNotices([`${links} an end without coordinates. Each counts as long as the longest of the others.`]);
  }
  return { lengths: lengths.map((length) => (Number.isNaN(length) ? longest : length)), unit };
}
