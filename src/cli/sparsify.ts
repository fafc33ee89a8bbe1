// `edgecut sparsify`: the few edges that keep every answer, found without holding the rest.
import { statSync } from "node:fs";
import type { Command } from "commander";
import { doubtsOf } from "../check/doubts";
import { type Certificate, createEdgeStream } from "../index";
import { FileError, type StreamedFile, streamGraph } from "../io";
import { certificateLines } from "../io/certificate";
import { addReadingOptions, FILE_HELP, type ReadingFlags, readInput, withInput } from "./input";
import { CommandError, showDiagnostics } from "./messages";
import { addOutputOption, type OutputFlags, prepareOutput } from "./output";

type Sparsified = [Certificate, Pick<StreamedFile, "nameOf" | "pairingIsOpen" | "diagnostics">];

export function addSparsifyCommand(program: Command): void {
  const command = program
    .command("sparsify")
    .summary("write a small edge list with the same components and cuts")
    .description(
      "Writes an edge list of at most four links a vertex that has the same components and the same cuts of up to " +
        "three links. The results for the parts of a file, concatenated, stand for the whole file.",
    )
    .argument("<file>", FILE_HELP)
    .action(sparsify);
  addReadingOptions(addOutputOption(command));
}

async function sparsify(path: string, flags: ReadingFlags & OutputFlags): Promise<void> {
  const write = prepareOutput(flags.output);
  const hasFailures = flags.edge !== undefined || flags.vertex !== undefined;
  const [certificate, { nameOf, pairingIsOpen, diagnostics }] = await (hasFailures ? fromWhole : fromStream)(
    path,
    flags,
  );
  await write(certificateLines(certificate, nameOf, pairingIsOpen, diagnostics));
}

async function fromStream(path: string, flags: ReadingFlags): Promise<Sparsified> {
  const stream = createEdgeStream();
  try {
    const file = await withInput(path, flags, (bytes, options) =>
      streamGraph(bytes, (edges, vertexCount) => stream.add(edges, vertexCount), options),
    );
    showDiagnostics(file.diagnostics);
    return [stream.certificate(), file];
  } catch (error) {
    // A file, unlike a pipe, can be read again.
    const isUneven = error instanceof FileError && error.diagnostic.code === "uneven-stream";
    if (isUneven && path !== "-" && statSync(path).isFile()) return fromWhole(path, flags);
    throw error;
  }
}

async function fromWhole(path: string, flags: ReadingFlags): Promise<Sparsified> {
  const graph = await readInput(path, flags);
  // With one direction out, the certificate would show the other as a sound link, and keep no trace of the question.
  if (flags.edge && graph.ifPaired) {
    throw new CommandError(
      "what --edge leaves depends on whether links that are listed both ways are two links. " +
        "Say which: --parallel keep if they are two, --parallel pair if they are one",
    );
  }
  const { edges, vertexCount, nameOf, ifPaired } = graph;
  const stream = createEdgeStream();
  stream.add(edges, vertexCount);
  // A doubt about what `--edge` or `--vertex` took out is settled.
  const open = new Set(doubtsOf(graph).map(({ diagnostic }) => diagnostic.wording));
  const diagnostics = graph.diagnostics.filter(({ wording }) => open.has(wording));
  return [stream.certificate(), { nameOf, pairingIsOpen: ifPaired !== undefined, diagnostics }];
}
