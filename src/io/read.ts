import { EdgecutError, show } from "../errors";
import { toNetwork } from "../network/network";
import { columnsIn } from "../network/select";
import type { Network } from "../network/types";
import { within } from "./files";
import { checkedOptions } from "./options";
import { Reading } from "./reading";
import type { LinkStream, Streamed } from "./rules/stream";
import { CHUNK_ENTRIES } from "./store/sink-links";
import type { GraphFile, Input, ReadNetworkOptions, ReadOptions, StreamedFile } from "./types";

/**
 * Reads a graph in any of `formats`, gzipped or not. The content decides the format, helped by `fileName`.
 * It rejects with a `FileError` if the file is broken, or could be read in two ways.
 */
export async function readGraph(input: Input, options: ReadOptions = {}): Promise<GraphFile> {
  return new Reading(options).readGraph(input);
}

/**
 * Reads the same graph as `readGraph`, as a `Network`: every function then defaults to its supply and weights, which
 * are the file's own unless the options say otherwise. It keeps every column, so that selectors can use any. To save
 * memory on a large file, list those that they will use in `optionalAttributes`.
 *
 * @example
 * const grid = await readNetwork(lines, { nodes: buses, supply: "kv=380", weight: "load", unit: "MW" });
 * check(grid.without({ edges: "duct=7" }), { k: 2 }).outcome;
 */
export async function readNetwork(input: Input, options: ReadNetworkOptions = {}): Promise<GraphFile & Network> {
  const { optionalAttributes: wanted = "all" } = checkedOptions(options);
  const { supply, weight, unit } = options;
  const optionalAttributes = wanted === "all" ? wanted : [...wanted, ...columnsIn(supply), ...(weight ? [weight] : [])];
  return toNetwork(await readGraph(input, { ...options, optionalAttributes }), { supply, weights: weight, unit });
}

/**
 * Reads the same graph as `readGraph`, but hands the edges to `onEdges` in chunks, with the number of vertices so far.
 * Edge lists and tables are not kept, so memory follows their vertices. If the end of the file shows that
 * `readGraph` would have counted other edges, it rejects with a `FileError` that names the option to pass.
 */
export async function streamGraph(
  input: Input,
  onEdges: (edges: Uint32Array, vertexCount: number) => void,
  options: ReadOptions = {},
): Promise<StreamedFile> {
  if (typeof onEdges !== "function") {
    throw new EdgecutError("INVALID_ARGUMENT", `Expected onEdges to be a function, got ${show(onEdges)}`);
  }
  const reading = new Reading(options, false);
  const { main, vertices } = reading;
  let edgeCount = 0;
  let reported = -1;
  const handOver = (edges: Uint32Array): void => {
    edgeCount += edges.length / 2;
    onEdges(edges, (reported = vertices.count));
  };
  const handOverAll = async (): Promise<Streamed> => {
    const { edges, pairingIsOpen, diagnostics, review } = await reading.settle();
    for (let at = 0; at < edges.length; at += CHUNK_ENTRIES) handOver(edges.slice(at, at + CHUNK_ENTRIES));
    return { pairingIsOpen, diagnostics: [...diagnostics, ...review().diagnostics] };
  };

  const streams = await import("./rules/stream");
  let stream: LinkStream | undefined;
  await reading.readMain(input, (format) => {
    const isTable = format === "edgelist" || format === "csv";
    if (isTable && options.parallel !== "merge" && !options.add?.length)
      stream = new streams.LinkStream(main, handOver);
  });
  const { pairingIsOpen, diagnostics } = within(main, () => stream?.finish()) ?? (await handOverAll());
  await reading.addNodes();
  // Isolated vertices may come to light after the last edge.
  if (reported < vertices.count) handOver(new Uint32Array());
  const file = reading.describe(() => [...reading.diagnostics(), ...diagnostics]);
  return Object.assign(file, { edgeCount, pairingIsOpen });
}
