/** Reading takes three steps: a reader lists links and nodes, the rules decide which links count, and a graph is made. */
import { lazy } from "../graph/lazy";
import { EdgecutError, show } from "../errors";
import { terminalText } from "../escape";
import { readAdded, readLinks, within } from "./files";
import { joined } from "../graph/arrays";
import type { Placement } from "./graph/display";
import { Draft } from "./store/draft";
import { CHUNK_ENTRIES } from "./store/sink-links";
import { type Diagnostic, diagnostic, isDoubt, sentence } from "../network/diagnostic";
import { spelled } from "../wording";
import { Edges } from "./graph/edges";
import { tally } from "../graph/repeats";
import { Vertices } from "./graph/vertices";
import { checkColumns, requireColumn } from "./rules/columns";
import { listRows, type Review, settle, type Settled } from "./rules/settle";
import { StreamedLinks } from "./rules/stream";
import { readNodes } from "./nodes";
import { checkedOptions } from "./options";
import type { Format, GraphFile, Input, ReadOptions, StreamedFile } from "./types";

/** Up to this many edges, the search for links that count in both directions is too quick to put off. */
const REVIEWED_AT_ONCE = 100_000;

/**
 * Reads a graph in any of `formats`, gzipped or not. The content decides the format, helped by `fileName`.
 * It rejects with a `FileError` if the file is broken, or could be read in two ways.
 */
export async function readGraph(input: Input, options: ReadOptions = {}): Promise<GraphFile> {
  const reading = new Reading(options, true);
  const format = await readLinks(input, reading.main);
  const settled = await reading.settle();
  await reading.addNodes();

  const { edges } = settled;
  const { vertices } = reading;
  const edgeCount = edges.length / 2;
  const origins = new Edges(reading.linkFiles, settled, vertices);
  const review = lazy(() => {
    if (edges.length !== 2 * edgeCount) return UNREVIEWED;
    const found = settled.review();
    const mayRepeat = !options.parallel && found.parallelEdges !== 0 && origins.hasIds;
    const repeats = mayRepeat ? origins.repeatedRows().map(terminalText) : [];
    return { ...found, notices: [...found.notices, ...repeats], doubts: [...found.doubts, ...repeats] };
  });
  if (edgeCount <= REVIEWED_AT_ONCE) review();
  return withLazy(
    { ...reading.describe(format), ...origins.describe(), edges },
    {
      ...reading.placement(),
      diagnostics: () => [
        ...reading.diagnostics(),
        ...[...settled.notices, ...review().notices].map((text) =>
          diagnostic(review().doubts.includes(text) ? "doubt" : "notice", "repeats", text),
        ),
      ],
      notices: () => [...reading.said("notices"), ...settled.notices, ...review().notices],
      doubts: () => [...reading.said("doubts"), ...review().doubts],
      ifPaired: () => review().ifPaired,
      parallelEdges: () => review().parallelEdges ?? tally(edges, vertices.count).parallel,
    },
  );
}

const GONE = "The edges were transferred before they were searched for links that are listed in both directions.";
const UNREVIEWED: Review = { notices: [GONE], doubts: [GONE] };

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
  const stream = new StreamedLinks(main, handOver);
  const format = await readLinks(input, main, (format) => {
    const isTable = format === "edgelist" || format === "csv";
    if (isTable && options.parallel !== "merge" && !options.add?.length) main.listener = (edges) => stream.add(edges);
  });
  const isStreamed = main.listener && within(main, () => stream.finish());
  const settled = isStreamed ? undefined : await reading.settle();
  const { notices = [], doubts = [] } = settled?.review() ?? {};
  const edges = settled?.edges ?? new Uint32Array();
  for (let at = 0; at < edges.length; at += CHUNK_ENTRIES) handOver(edges.slice(at, at + CHUNK_ENTRIES));
  await reading.addNodes();
  // Isolated vertices may come to light after the last edge.
  if (reported < vertices.count) handOver(new Uint32Array());
  return withLazy(
    {
      ...reading.describe(format),
      edgeCount,
      diagnostics: reading.diagnostics(),
      notices: [...reading.said("notices"), ...(settled?.notices ?? []), ...notices],
      doubts: [...reading.said("doubts"), ...doubts],
      pairingIsOpen: (settled ?? stream).pairingIsOpen,
    },
    reading.placement(),
  );
}

/** The files that make up one graph. */
class Reading {
  readonly main: Draft;
  readonly vertices: Vertices;
  readonly linkFiles: Draft[];
  private nodeFile?: Draft;

  constructor(
    options: ReadOptions,
    private readonly named: boolean,
  ) {
    this.main = new Draft(checkedOptions(options), named);
    this.vertices = new Vertices(this.main);
    this.linkFiles = [this.main];
  }

  /** Once the main file is read: reads those that `add` names, and decides which links count. */
  async settle(): Promise<Settled> {
    const { main, vertices, linkFiles } = this;
    const { options } = main;
    const rows = [main.edges];
    for (const file of options.add ?? []) {
      const draft = await readAdded(file, options, this.named);
      const numbers = within(draft, () => vertices.join(draft));
      if (draft.supplyNotice)
        draft.notice("The supply and the weights come only from the first file, not from this one.");
      linkFiles.push(draft);
      rows.push(draft.edges.map((vertex) => numbers[vertex]));
    }
    within(main, () => checkColumns(linkFiles));
    const files = linkFiles.map((draft) => within(draft, () => listRows(draft)));
    const edges = rows.length === 1 ? rows[0] : joined(Uint32Array, rows);
    return within(main, () => settle(edges, files, vertices.count, options));
  }

  async addNodes(): Promise<void> {
    const { main, vertices } = this;
    const { nodes, nodeAttributes = [] } = main.options;
    if (nodes !== undefined) this.nodeFile = await readNodes(nodes, main.options, vertices);
    const sources = vertices.sources.map(({ draft }) => draft.nodes);
    for (const name of nodeAttributes) within(this.nodeFile ?? main, () => requireColumn(sources, name, "vertices"));
  }

  /** What is said of a further file starts with its name. */
  said(kind: "notices" | "doubts"): string[] {
    return this.diagnostics()
      .filter((one) => kind === "notices" || isDoubt(one))
      .map((one) => sentence(one));
  }

  diagnostics(): Diagnostic[] {
    return [...this.linkFiles, ...(this.nodeFile ? [this.nodeFile] : [])].flatMap((draft) => {
      const name = draft.options.fileName ?? (draft === this.nodeFile ? "The table of vertices" : "An added file");
      return [...draft.remarks.values()].map(({ severity, code, wording, line, data }) =>
        diagnostic(severity, code, wording, { file: draft === this.main ? undefined : name, line, data }),
      );
    });
  }

  describe(format: Format): Omit<StreamedFile, "edgeCount" | "pairingIsOpen" | "notices" | "doubts" | "diagnostics"> {
    const { supply, unit, vertexNoun, generation, endColumns } = this.main;
    const supplyNotice = this.main.supplyNotice && spelled(this.main.supplyNotice);
    const isCertificate = this.linkFiles.some((draft) => draft.isCertificate);
    return {
      format,
      ...this.vertices.describe(),
      supply,
      supplyNotice,
      unit,
      vertexNoun,
      generation,
      endColumns,
      isCertificate,
    };
  }

  placement(): Lazy<Placement> {
    const placement = lazy(() => this.vertices.placement());
    return { coordinates: () => placement().coordinates, coordinateSystem: () => placement().coordinateSystem };
  }
}

type Lazy<Members> = { [Key in keyof Members]-?: () => Members[Key] };

/** Adds members that are computed when they are first read. */
function withLazy<Plain extends object, Members>(
  plain: Plain,
  members: { [Key in keyof Members]: () => Members[Key] },
): Plain & Members {
  for (const [key, make] of Object.entries<() => unknown>(members)) {
    Object.defineProperty(plain, key, { get: lazy(make), enumerable: true });
  }
  return plain as Plain & Members;
}
