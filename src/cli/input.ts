// The reading options that every command takes, and the way from them to a network.
import { existsSync } from "node:fs";
import { basename } from "node:path";
import { type Command, Option } from "commander";
import { terminalText } from "../escape";
import { requireWholeGraph } from "../graph/certificate";
import { readGraph } from "../io";
import { type Diagnostic, diagnostic } from "../network/diagnostic";
import { toNetwork, withNotices } from "../network/network";
import { columnsIn, selectVertices } from "../network/select";
import { selectEdges } from "../network/select-links";
import type { Network, NetworkOptions } from "../network/types";
import type { Failed } from "../report/fail";
import { abridged, edgeText, vertexText } from "../report/names";
import { type Attachment, formats, type GraphFile, type ReadOptions } from "../io/types";
import { directionCaveat } from "../report/supply";
import { counted } from "../words";
import { repeatable, single } from "./flags";
import { READING_GROUP } from "./help";
import { clearProgress, inputName, showDiagnostics, showNotices } from "./messages";
import { openInput } from "./open-input";

/** The flags that go to the reader as they are. */
const PLAIN_FLAGS = [
  "format",
  "source",
  "target",
  "header",
  "delimiter",
  "encoding",
  "sheet",
  "parallel",
  "allRows",
  "where",
  "count",
  "id",
] as const;

export interface ReadingFlags extends Pick<ReadOptions, (typeof PLAIN_FLAGS)[number]> {
  add?: string[];
  nodes?: string;
  /** Selectors of the links and the vertices that are out. */
  edge?: string[];
  vertex?: string[];
}

export type InputNetwork = GraphFile &
  Network & {
    /** Its path, or "standard input". It is not yet safe for a terminal. */
    readonly title: string;
  };

export const FILE_HELP = "a graph file, or - for standard input";

export function addReadingOptions(command: Command): Command {
  const groups = {
    "Changing the network:": [
      repeatable("--edge <links>", "with these links out: ids, A--B or COLUMN=VALUE"),
      repeatable("--vertex <vertices>", "with these vertices out: A,B or COLUMN=VALUE"),
      repeatable("--add <file>", "with the links of this file too (repeatable)"),
    ],
    [READING_GROUP]: [
      new Option("--format <format>", "the file's format, where its content does not tell").choices(formats),
      new Option("--source <column>", "the column of one end, by header or by position from 1"),
      new Option("--target <column>", "the column of the other end"),
      new Option("--id <column>", "the column of the links' ids"),
      new Option("--header", "the first row is a header"),
      new Option("--no-header", "the first row is a link"),
      new Option("--delimiter <character>", 'what separates the columns, such as ";", tab or space'),
      new Option("--encoding <name>", "the text encoding, such as utf-16le or windows-1252"),
      new Option("--sheet <name>", "the sheet of a workbook"),
      single("--nodes <file>", "a table of vertices, with labels and coordinates"),
      new Option(
        "--parallel <rule>",
        "count every listed link, one for each pair of vertices, or one for both directions",
      ).choices(["keep", "merge", "pair"]),
      new Option("--all-rows", "also the links that are marked as out of service"),
      repeatable("--where <condition>", "only rows with COLUMN=VALUE or COLUMN!=VALUE (repeatable)"),
      single("--count <column>", "the column with each row's number of circuits"),
    ],
  };
  for (const [heading, options] of Object.entries(groups)) {
    // A command may have a flag of the same name for a use of its own.
    const unclaimed = options.filter(({ long }) => !command.options.some((own) => own.long === long));
    for (const option of unclaimed) command.addOption(option.helpGroup(heading));
  }
  return command;
}

/** What a command asks of the reader, and of the network that is made of the file. */
export interface Wanted extends ReadOptions, NetworkOptions {
  /** Further selectors that the command will apply, whose columns must be kept. */
  selectors?: string[];
  /** Goes before each notice, where the command reads two networks. */
  noticePrefix?: string;
}

/** Reads the network at a path, or on standard input for `-`, and prints the reader's notices. */
export async function readWhole(path: string, flags: ReadingFlags, wanted: Wanted = {}): Promise<InputNetwork> {
  const { supply, weights, unit, selectors, noticePrefix, ...extra } = wanted;
  const nodeAttributes = [...(typeof weights === "string" ? [weights] : []), ...(extra.nodeAttributes ?? [])];
  const optionalAttributes = columnsIn(supply, selectors, flags.vertex, flags.edge);
  const graph = await withInput(path, flags, (bytes, options) =>
    readGraph(bytes, { ...options, optionalAttributes, ...extra, nodeAttributes }),
  );
  showDiagnostics(graph.diagnostics, noticePrefix);
  return toNetwork(Object.assign(graph, { title: inputName(path) }), { supply, weights, unit });
}

/** The same without what `--edge` and `--vertex` choose, for a question that has no supply and so no direction. */
export async function readInput(path: string, flags: ReadingFlags, wanted?: Wanted): Promise<InputNetwork> {
  const network = withoutFailed(await readWhole(path, flags, wanted), flags);
  showNotices([directionCaveat(network)]);
  return network;
}

/** "grid.m: 12 vertices, 20 links". */
export function sizeText({ title, vertexCount, edges }: InputNetwork): string {
  return `${terminalText(title)}: ${counted(vertexCount, "vertex")}, ${counted(edges.length / 2, "link")}`;
}

/** What `--edge` and `--vertex` choose, in the order in which they were given. */
export function failedIn(network: Network, { edge = [], vertex = [] }: ReadingFlags): Failed {
  const notices: Diagnostic[] = [];
  const edges = [...new Set(edge.flatMap((selector) => selectEdges(network, selector, notices)))];
  const vertices = [...new Set(vertex.flatMap((selector) => selectVertices(network, selector, notices)))];
  showDiagnostics(notices);
  return { edges, vertices };
}

export function withoutFailed(whole: InputNetwork, flags: ReadingFlags): InputNetwork {
  if (!flags.edge && !flags.vertex) return whole;
  requireWholeGraph(whole, flags.edge ? "--edge" : "--vertex");
  const { edges, vertices } = failedIn(whole, flags);
  const textOf = (at: number): string =>
    at < edges.length ? edgeText(whole, edges[at]) : vertexText(whole, vertices[at - edges.length]);
  const list = abridged("Already out: ", [...[...edges, ...vertices].keys()], textOf).trimEnd();
  const notice = diagnostic("notice", "already-out", `${list}.`);
  showDiagnostics([notice]);
  const left = whole.without({ edges, vertices: vertices.map((vertex) => whole.nameOf(vertex)) });
  return withNotices(left, [notice]) as InputNetwork;
}

/** Hands `read` the bytes of a path or of `-`, with the options to read them by, and shows progress meanwhile. */
export async function withInput<Result>(
  path: string,
  flags: ReadingFlags,
  read: (bytes: AsyncIterable<Uint8Array>, options: ReadOptions) => Promise<Result>,
): Promise<Result> {
  const opened = new Set<string>();
  const attach = (name: string): Attachment => {
    const { file, sheet } = fileAndSheet(name);
    const isNameShared = [path, ...(flags.add ?? [])].some(
      (other) => other !== name && basename(other) === basename(name),
    );
    return { input: openInput(file, sheet, opened), fileName: isNameShared ? name : basename(inputName(name)), sheet };
  };
  try {
    const bytes = openInput(path, flags.sheet, opened);
    return await read(bytes, {
      ...Object.fromEntries(PLAIN_FLAGS.map((flag) => [flag, flags[flag]])),
      fileName: inputName(path),
      add: flags.add?.map(attach),
      nodes: flags.nodes === undefined ? undefined : attach(flags.nodes),
    });
  } finally {
    clearProgress();
  }
}

/** `book.xlsx#Sheet` names a sheet, unless a file has that whole name. */
export function fileAndSheet(name: string): { file: string; sheet?: string } {
  const [, file = name, sheet] = (!existsSync(name) && /^(.+\.xls[xm])#(.+)$/i.exec(name)) || [];
  return { file, sheet };
}
