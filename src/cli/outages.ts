import { type Command, Option } from "commander";
import { show } from "../errors";
import type { Outages } from "../index";
import type { SupplyChoice } from "../network/supply";
import type { GraphFile } from "../io/types";
import { csvOption, labelsOption, limitOption, single } from "./flags";
import { CommandError, showNotices } from "./messages";
import { addAnalysisCommand, type CommonFlags, wantsCsv, wantsJson } from "./options";
import { outagesCsv, outagesJson } from "./outages-data";
import { type Group, noticeCutOff, outagesText, type Report } from "./outages-text";
import { prepareOutput } from "./output";
import { outagesOf, readSupplied, supplyOptions } from "./supply";

interface OutagesFlags extends CommonFlags, SupplyChoice {
  group?: string;
  limit?: number;
  lost?: boolean;
  labels?: boolean;
}

export function addOutagesCommand(program: Command): void {
  addAnalysisCommand(program, "outages", [
    ...supplyOptions(),
    single("--group <column>", "also rank the links that share a value of this column"),
    limitOption("how many of each kind to list (default: 3, in JSON 10, in CSV all)"),
    csvOption("write every spot, site and group as CSV"),
    new Option("--lost", "in CSV or JSON, list all the vertices that each one loses"),
    labelsOption(),
  ])
    .summary("find the failures that cut off the most from the supply")
    .description("Gives the worst case for one, two and three failed links, the weak spots and the worst sites.")
    .action(async (file: string, flags: OutagesFlags) => {
      const [isCsv, isJson] = [wantsCsv(flags), wantsJson(flags)];
      if (flags.lost && !isCsv && !isJson) throw new CommandError("--lost needs --csv or --json");
      const write = prepareOutput(flags.output);
      const { group, limit = isCsv ? Infinity : isJson ? 10 : 3 } = flags;
      const supplied = await readSupplied(file, flags, { linkAttributes: group === undefined ? [] : [group] });
      const { graph } = supplied;
      const result = outagesOf(supplied, flags);
      noticeCutOff(supplied, result, flags);
      if (graph.isCertificate)
        showNotices(["Sites are left out: a certificate keeps only the cuts of up to three edges."]);
      const report: Report = {
        ...supplied,
        result,
        spots: [1, 2, 3].map((size) => result.spots(size, limit)),
        sites: graph.isCertificate ? undefined : result.sites(limit),
        groups: group === undefined ? undefined : rankGroups(graph, group, result).slice(0, limit),
      };
      await write(isCsv ? outagesCsv(report, flags) : isJson ? outagesJson(report, flags) : outagesText(report));
    });
}

/** A link may be in several groups, with `;` or `|` between their names. */
function rankGroups(graph: GraphFile, column: string, result: Outages): Group[] {
  const edgesOf = new Map<string, Set<number>>();
  for (const [edge, cell] of graph.linkValues(column)) {
    for (const name of cell.split(/[;|]/).map((part) => part.trim())) {
      if (name !== "") edgesOf.set(name, (edgesOf.get(name) ?? new Set<number>()).add(edge));
    }
  }
  if (edgesOf.size === 0) throw new CommandError(`no link has a value in the column ${show(column)}`);
  const groups = Array.from(edgesOf, ([name, edges]) => ({
    name,
    edges: [...edges].sort((a, b) => a - b),
    weight: result.lostWeight({ edges }),
  }));
  return groups.sort((a, b) => b.weight - a.weight);
}
