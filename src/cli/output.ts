// Results go to standard output or to the path of `-o`, as fast as the other end takes them.
import { accessSync, type BigIntStats, constants, existsSync, fstatSync, statSync } from "node:fs";
import { open } from "node:fs/promises";
import { dirname, extname } from "node:path";
import type { Command } from "commander";
import { terminalText } from "../escape";
import { clearProgress, CommandError, explained, megabytes, showNotices, showProgress } from "./messages";
import { followLinks, isDescriptorPath, replaceFile } from "./replace-file";

export interface OutputFlags {
  output?: string;
}

/** Writes a whole result. The pieces may be of any size, and a generator is run only as far as they are taken. */
export type Write = (pieces: Iterable<Piece>) => Promise<void>;

/** Text, or UTF-8 that ends with a whole character. */
type Piece = string | Uint8Array;

const CHUNK_LENGTH = 1 << 16;

const DRAW = "To draw the cuts, run edgecut tree FILE | dot -Tsvg, or edgecut explore FILE -o page.html.";
const DATA = "Results are text, CSV or JSON: end the name in .txt, .csv or .json.";

/** Extensions that promise a format, how a file of that format starts, and what to do about one that does not. */
const PROMISES: [extensions: RegExp, start: RegExp, fix: string][] = [
  [/^(?:graphml|gexf|xml)$/, /^</, DATA],
  [/^csv$/, /^\w+,\w+/, "components, cuts, tree --all-pairs and the commands that have --csv write CSV."],
  [/^json$/, /^[[{]/, "Every command but sparsify and explore writes JSON, unless --csv is given."],
  [/^geojson$/, /"FeatureCollection"/, DATA],
  [/^(?:gml|net|mtx|xlsx?|ods|parquet)$/, /^$/, DATA],
  [/^(?:gz|zip)$/, /^$/, "To compress it, leave out -o and pipe the result to gzip."],
  [/^(?:dot|gv)$/, /^graph /, "edgecut tree writes DOT."],
  [/^(?:svg|png|pdf|jpe?g|html?)$/, /^</, DRAW],
];

/** The file that `-o` names, if it exists. No input may be that file. */
let destination: { path: string; status: BigIntStats } | undefined;

export function extensionOf(path = ""): string {
  return extname(path).slice(1).toLowerCase();
}

export function addOutputOption(command: Command): Command {
  return command.option("-o, --output <file>", "write to this file, unless there is an error");
}

/**
 * Checks the destination, so that a mistake in it shows before the work and not after, and returns its writer.
 * No path, or `-`, means standard output.
 */
export function prepareOutput(path: string | undefined): Write {
  const isStandard = path === undefined || path === "-";
  const attempt = `write ${isStandard ? "to standard output" : path}`;
  let write: Write;
  try {
    write = isStandard ? toStandardOutput : writerFor(path);
  } catch (error) {
    throw explained(error, attempt);
  }
  return async (pieces) => {
    try {
      await write(inChunks(pieces));
    } catch (error) {
      // A reader that leaves early, as `head` does, has what it wanted.
      if ((error as NodeJS.ErrnoException).code !== "EPIPE") throw explained(error, attempt);
    } finally {
      clearProgress();
    }
  };
}

function writerFor(path: string): Write {
  if (path === "") throw new CommandError("the name of the output file is empty");
  const existing = statusOf(path);
  if (existing?.isDirectory() || path.endsWith("/")) throw new CommandError(`cannot write ${path}: it is a directory`);
  if (existing?.isFile()) destination = { path, status: existing };
  if (isSameFile(existing, statusOf(1))) return toStandardOutput;
  if (existing) accessSync(path, constants.W_OK);

  const target = followLinks(path);
  if (existing && (!existing.isFile() || isDescriptorPath(target))) return (chunks) => appendTo(path, chunks);
  try {
    accessSync(dirname(target), constants.W_OK);
  } catch (error) {
    throw explained(error, `create a file in ${dirname(target)}`);
  }
  return (chunks) => replaceFile(target, withProgress(withFormatCheck(chunks, path)));
}

/** Throws if `-o` would overwrite this input. */
export function protectInput(input: string): void {
  if (!destination || !isInput(destination.status, input)) return;
  throw new CommandError(`cannot write ${destination.path}: it is the input file`);
}

/** The name does not choose the format, so one that promises another gets a notice. */
function* withFormatCheck(chunks: Iterable<Piece>, path: string): Generator<Piece> {
  let promise = PROMISES.find(([extensions]) => extensions.test(extensionOf(path)));
  for (const chunk of chunks) {
    if (promise && !promise[1].test(textOf(chunk))) {
      showNotices([`${path} is written as ${formatOf(textOf(chunk))}, whatever its name says. ${promise[2]}`]);
    }
    promise = undefined;
    yield chunk;
  }
}

function textOf(piece: Piece): string {
  return typeof piece === "string" ? piece : new TextDecoder().decode(piece);
}

function formatOf(start: string): string {
  if (/^[[{]/.test(start)) return "JSON";
  if (start.startsWith("graph ")) return "DOT";
  return /^\w+,\w+/.test(start) ? "CSV" : start.startsWith("<") ? "HTML" : "text";
}

/** An input that cannot be reached is left for the reader to report. */
function isInput(file: BigIntStats, input: string): boolean {
  return input === "-" ? isSameFile(file, statusOf(0)) : existsSync(input) && isSameFile(file, statusOf(input));
}

function statusOf(file: string | number): BigIntStats | undefined {
  return typeof file === "number"
    ? fstatSync(file, { bigint: true })
    : statSync(file, { bigint: true, throwIfNoEntry: false });
}

function isSameFile(a: BigIntStats | undefined, b: BigIntStats | undefined): boolean {
  return a !== undefined && b !== undefined && a.ino !== 0n && a.ino === b.ino && a.dev === b.dev;
}

async function toStandardOutput(chunks: Iterable<Piece>): Promise<void> {
  const { stdout } = process;
  // Behind a pipe there may be a pager, which progress would draw over.
  const isFile = fstatSync(1).isFile();
  for (const chunk of isFile ? withProgress(chunks) : chunks) {
    if (!isFile) clearProgress();
    await new Promise<void>((resolve, reject) => {
      stdout.write(stdout.isTTY ? forTerminal(textOf(chunk)) : chunk, (error) => (error ? reject(error) : resolve()));
    });
  }
}

/** A name in CSV or DOT keeps its control characters, which a terminal would obey. Tabs and line ends are ours. */
function forTerminal(text: string): string {
  return text.replace(/[^\t\n]+/g, (part) => terminalText(part));
}

/** For devices, named pipes and descriptors, which cannot be replaced. */
async function appendTo(path: string, chunks: Iterable<Piece>): Promise<void> {
  const file = await open(path, "a");
  try {
    for (const chunk of chunks) await file.appendFile(chunk);
  } finally {
    await file.close();
  }
}

/** Joins short strings, since one write for each row would cost more than making the rows. */
function* inChunks(pieces: Iterable<Piece>): Generator<Piece> {
  let text = "";
  for (const piece of pieces) {
    const isText = typeof piece === "string";
    if (isText) text += piece;
    if (isText && text.length < CHUNK_LENGTH) continue;
    if (text !== "") yield text;
    if (!isText) yield piece;
    text = "";
  }
  if (text !== "") yield text;
}

function* withProgress(chunks: Iterable<Piece>): Generator<Piece> {
  let length = 0;
  for (const chunk of chunks) {
    yield chunk;
    length += chunk.length;
    showProgress(`Writing: ${megabytes(length)}`);
  }
}
