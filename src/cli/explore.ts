import { readFileSync } from "node:fs";
import { basename } from "node:path";
import type { Command } from "commander";
import { inspectionOf } from "../io/inspect";
import { readingOf, SNAPSHOT_SLOT, snapshotJson } from "../report/snapshot";
import { addReadingOptions, FILE_HELP, type ReadingFlags } from "./input";
import { CommandError, showNotices } from "./messages";
import { addOutputOption, type OutputFlags, prepareOutput } from "./output";
import { readWithSupply, type SupplyFlags, supplyOptions } from "./supply";

export function addExploreCommand(program: Command): void {
  const command = program
    .command("explore")
    .summary("write an HTML page that shows where the network breaks")
    .description(
      "Writes the explorer: one HTML page that works offline, with the network, its supply and its weights inside. " +
        "Without a file, the page is empty and takes any file that is dropped on it.",
    )
    .argument("[file]", FILE_HELP);
  for (const option of supplyOptions()) command.addOption(option);
  addReadingOptions(addOutputOption(command)).action(explore);
}

async function explore(file: string | undefined, flags: ReadingFlags & OutputFlags & SupplyFlags): Promise<void> {
  if (flags.output === undefined && process.stdout.isTTY) {
    throw new CommandError("say where to write the page, as in -o report.html");
  }
  const write = prepareOutput(flags.output);
  const page = readFileSync(new URL("explorer.html", import.meta.url), "utf8");
  if (file === undefined) {
    const hasOthers = Object.keys(flags).some((flag) => flag !== "output");
    if (hasOthers) showNotices(["Without a file the page is empty, and keeps none of the options."]);
    return write([page]);
  }

  const network = await readWithSupply(file, flags);
  // Reports get passed on, so they name the file but not its folder.
  const json = snapshotJson({ fileName: basename(network.title), network, reading: readingOf(inspectionOf(network)) });
  // Loaded here, so that the other commands start sooner.
  const { gzipSync } = await import("node:zlib");
  const snapshot = gzipSync(json, { level: 1 }).toString("base64");
  const slot = page.indexOf(SNAPSHOT_SLOT) + SNAPSHOT_SLOT.indexOf("</");
  await write([page.slice(0, slot), snapshot, page.slice(slot)]);
}
