import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { gzipSync } from "node:zlib";
import type { Command } from "commander";
import { SNAPSHOT_SLOT, snapshotJson } from "../io/snapshot";
import { addReadingOptions, FILE_HELP, inputName, readInput, type ReadingFlags } from "./input";
import { CommandError } from "./messages";
import { addOutputOption, prepareOutput, type OutputFlags } from "./output";

export function addExploreCommand(program: Command): void {
  const command = program
    .command("explore")
    .summary("write an HTML page that shows where the network breaks")
    .description(
      "Writes the explorer: one HTML page that works offline, with the graph inside. " +
        "Without a file, the page is empty and takes any file that is dropped on it.",
    )
    .argument("[file]", FILE_HELP);
  addReadingOptions(addOutputOption(command)).action(explore);
}

async function explore(file: string | undefined, flags: ReadingFlags & OutputFlags): Promise<void> {
  if (flags.output === undefined && process.stdout.isTTY) {
    throw new CommandError("say where to write the page, as in -o report.html");
  }
  const write = prepareOutput(flags.output, ...(file === undefined ? [] : [file]));
  const page = readFileSync(new URL("explorer.html", import.meta.url), "utf8");
  if (file === undefined) return write([page]);

  // Reports get passed on, so they name the file but not its folder.
  const json = snapshotJson({ fileName: basename(inputName(file)), graph: await readInput(file, flags) });
  const snapshot = gzipSync(json, { level: 1 }).toString("base64");
  const slot = page.indexOf(SNAPSHOT_SLOT) + SNAPSHOT_SLOT.indexOf("</");
  await write([page.slice(0, slot), snapshot, page.slice(slot)]);
}
