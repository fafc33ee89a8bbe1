import { type Command, Option } from "commander";
import { type LostChoice, outageReport, outageRows, outagesJson, outagesTable } from "../report/outages";
import { outagesText } from "../report/outages-text";
import { searchCaveat, supplyLines } from "../report/supply";
import { csvOf, jsonObjectOf } from "../report/table";
import { csvOption, labelsOption, limitOption, single } from "./flags";
import { type InputNetwork, sizeText } from "./input";
import { CommandError, showNotices } from "./messages";
import { addAnalysisCommand, type CommonFlags, outagesOf, wantsCsv, wantsJson } from "./options";
import { prepareOutput } from "./output";
import { noticeCutOff, readWithSupply, type SupplyFlags, supplyOptions } from "./supply";

interface OutagesFlags extends CommonFlags, SupplyFlags, LostChoice {
  group?: string;
  limit?: number;
  sitePairs?: boolean;
}

/**
 * In vertices and links together. On a larger one, pairs of sites add over half to the time, so they need their flag.
 */
const SMALL_NETWORK = 50_000;

const OUTERMOST_ONLY =
  'These are the outermost cuts, not those that lie behind them. "edgecut contingencies" lists every one.';

export function addOutagesCommand(program: Command): void {
  addAnalysisCommand(program, "outages", [
    single("--group <column>", "also rank the links that share a value of this column"),
    new Option("--site-pairs", "also two failed sites, on a large network or in CSV too"),
    limitOption("how many of each kind to list (default: 3, in JSON 10, in CSV no limit)"),
    csvOption("write the outermost cuts, the sites and the groups as CSV"),
    new Option("--lost", "in CSV or JSON, list all the vertices that each one loses"),
    labelsOption(),
    ...supplyOptions(),
  ])
    .summary("find the failures that cut off the most from the supply")
    .description(
      "Gives the worst one, two and three failed links, the worst sites, and the outermost cuts. " +
        'For every cut, see "edgecut contingencies".',
    )
    .action(async (file: string, flags: OutagesFlags) => {
      const [isCsv, isJson] = [wantsCsv(flags), wantsJson(flags)];
      if (flags.lost && !isCsv && !isJson) throw new CommandError("--lost needs --csv or --json");
      const write = prepareOutput(flags.output);
      const { group, limit = isCsv ? Infinity : isJson ? 10 : 3 } = flags;
      const network = await readWithSupply(file, flags, { linkAttributes: group === undefined ? [] : [group] });
      const result = outagesOf(network, flags);
      noticeCutOff(network, result, flags);
      if (network.isCertificate)
        showNotices(["Sites are left out: a certificate keeps only the cuts of up to three links."]);
      const sitePairs = flags.sitePairs ?? (!isCsv && takesSitePairs(network));
      const report = outageReport(network, result, { limit, group, sitePairs });
      showNotices([searchCaveat(network), isCsv ? OUTERMOST_ONLY : undefined]);

      if (isCsv) return write(csvOf(outagesTable(network, result, outageRows(report), flags)));
      if (isJson) return write(jsonObjectOf(outagesJson(report, flags)));
      const hint =
        sitePairs || network.isCertificate ? "" : "\nAdd --site-pairs for the worst two sites, and site and link.\n";
      await write([`${sizeText(network)}\n`, ...supplyLines(network, result), ...outagesText(report), hint]);
    });
}

function takesSitePairs({ isCertificate, vertexCount, edges }: InputNetwork): boolean {
  return !isCertificate && vertexCount + edges.length / 2 <= SMALL_NETWORK;
}
