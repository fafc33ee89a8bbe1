// The reading options that every command takes, and the reading of a path or of standard input.
import { createReadStream, fstatSync, openSync } from "node:fs";
import { type Command, Option } from "commander";
import { readGraph } from "../io";
import { formats, type GraphFile, type ReadOptions } from "../io/types";
import { clearProgress, CommandError, explained, inputName, megabytes, showNotices, showProgress } from "./messages";

export type ReadingFlags = Pick<
  ReadOptions,
  "format" | "source" | "target" | "header" | "delimiter" | "encoding" | "parallel"
>;

export const FILE_HELP = "a graph file, or - for standard input";

const CHUNK_BYTES = 1 << 20;

export function addReadingOptions(command: Command): Command {
  const options = [
    new Option("--format <format>", "the file's format, where its content does not tell").choices(formats),
    new Option("--source <column>", "the column of one endpoint, by header or by position from 1"),
    new Option("--target <column>", "the column of the other endpoint"),
    new Option("--header", "the first row is a header"),
    new Option("--no-header", "the first row is an edge"),
    new Option("--delimiter <character>", 'what separates the columns, such as ";", tab or space'),
    new Option("--encoding <name>", "the text encoding, such as utf-16le or windows-1252"),
    new Option(
      "--parallel <rule>",
      "count every listed edge, one for each pair of vertices, or one for both directions",
    ).choices(["keep", "merge", "pair"]),
  ];
  for (const option of options) command.addOption(option.helpGroup("Reading:"));
  return command;
}

/** The reading options among a command's flags, without those that were not given. */
export function readingOptions(flags: ReadingFlags): ReadingFlags {
  const { format, source, target, header, delimiter, encoding, parallel } = flags;
  const options = { format, source, target, header, delimiter, encoding, parallel };
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}

export { inputName };

/** Reads the graph at a path, or on standard input for `-`, and prints the reader's notices. */
export async function readInput(
  path: string,
  flags: ReadingFlags,
  extra: Partial<ReadOptions> = {},
): Promise<GraphFile> {
  const graph = await withInput(path, flags, (bytes, options) => readGraph(bytes, { ...options, ...extra }));
  showNotices(graph.notices);
  return graph;
}

/** Hands `read` the bytes of a path or of `-`, with the options to read them by, and shows progress meanwhile. */
export async function withInput<Result>(
  path: string,
  flags: ReadingFlags,
  read: (bytes: AsyncIterable<Uint8Array>, options: ReadOptions) => Promise<Result>,
): Promise<Result> {
  const fileName = inputName(path);
  try {
    const fd = path === "-" ? 0 : openSync(path, "r");
    const stats = fstatSync(fd);
    if (stats.isDirectory()) throw new CommandError(`cannot read ${fileName}: it is a directory`);
    // Only process.stdin can wait on a pipe or a terminal that is in non-blocking mode.
    const isPiped = path === "-" && !stats.isFile();
    const stream = isPiped ? process.stdin : createReadStream(path, { fd, highWaterMark: CHUNK_BYTES });
    const isTyped = isPiped && process.stdin.isTTY;
    const bytes = isTyped ? stream : withProgress(stream, stats.isFile() ? stats.size : 0);
    return await read(bytes, { ...readingOptions(flags), fileName });
  } catch (error) {
    throw explained(error, `read ${fileName}`);
  } finally {
    clearProgress();
  }
}

/** `size` is 0 where it is not known. */
async function* withProgress(chunks: AsyncIterable<Uint8Array>, size: number): AsyncGenerator<Uint8Array> {
  let bytes = 0;
  for await (const chunk of chunks) {
    bytes += chunk.length;
    showProgress(`Reading: ${megabytes(bytes)}${size > 0 ? ` of ${megabytes(size)}` : ""}`);
    yield chunk;
  }
}
