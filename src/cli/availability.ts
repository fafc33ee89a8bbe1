import { type Command, Option } from "commander";
import { availability } from "../index";
import {
  ASSUMPTIONS,
  type AvailabilityChoice,
  availabilityJson,
  availabilityText,
  expectedLossText,
  hoursTable,
  riskTable,
  simulationText,
  supplyTotals,
} from "../report/availability";
import { csvOf, jsonObjectOf } from "../report/table";
import { failureOptions, readWithProbabilities, type RiskFlags } from "./availability-flags";
import { csvOption, integerIn, labelsOption, limitOption } from "./flags";
import { sizeText } from "./input";
import { announce, CommandError, showNotices } from "./messages";
import { addAnalysisCommand, compute, wantsCsv, wantsJson } from "./options";
import { prepareOutput } from "./output";
import { noticeCutOff, supplyOptions } from "./supply";

interface AvailabilityFlags extends RiskFlags, AvailabilityChoice {
  simulate?: number;
  links?: boolean;
}

const SHOWN_IN_TEXT = 10;
const ROUGH = "At probabilities this high the estimate may be off. --simulate 10000 checks it.";

export function addAvailabilityCommand(program: Command): void {
  addAnalysisCommand(program, "availability", [
    ...failureOptions(),
    new Option("--simulate <samples>", "check the expected loss by sampling").argParser(integerIn(2)),
    limitOption(`how many vertices and links to list (default: ${SHOWN_IN_TEXT}, in CSV and JSON all)`),
    csvOption("write the vertices as CSV"),
    new Option("--links", "in CSV, write the links by risk instead"),
    labelsOption(),
    ...supplyOptions(),
  ])
    .summary("estimate the hours a year without supply")
    .description(`Gives each vertex's unavailability, the expected loss, and the links ranked by risk. ${ASSUMPTIONS}`)
    .action(async (file: string, flags: AvailabilityFlags) => {
      const { simulate: samples, limit, seed } = flags;
      if (flags.links && !wantsCsv(flags)) throw new CommandError("--links needs --csv");
      const write = prepareOutput(flags.output);
      const { network, probabilities } = await readWithProbabilities(file, flags);
      const result = compute(network, flags, (graph, options) => availability(graph, { ...options, probabilities }));
      noticeCutOff(network, supplyTotals(result), flags);
      if (samples) announce("Simulating");
      const run = samples === undefined ? undefined : { samples, ...result.simulate(samples, seed) };
      const check = run ? [simulationText(network, result, run)] : result.needsSimulation ? [ROUGH] : [];

      if (wantsCsv(flags)) {
        showNotices([expectedLossText(network, result), ASSUMPTIONS, ...check]);
        return write(csvOf((flags.links ? riskTable : hoursTable)(network, result, flags)));
      }
      if (wantsJson(flags)) {
        if (!run) showNotices(check);
        return write(jsonObjectOf(availabilityJson(network, result, limit, run)));
      }
      const text = availabilityText(network, result, limit ?? SHOWN_IN_TEXT, [ASSUMPTIONS, ...check]);
      await write([`${sizeText(network)}\n`, ...text]);
    });
}
