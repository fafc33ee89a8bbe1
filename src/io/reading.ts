/**
 * Reading takes three steps: a reader lists links and nodes, the rules decide which links count, and a graph is made.
 */
import { joined } from "../graph/arrays";
import { lazy } from "../graph/lazy";
import { type Diagnostic, diagnostic, isDoubt, sentence, type WeakerReading } from "../network/diagnostic";
import { located, readLinks, within } from "./files";
import { Edges } from "./graph/edges";
import { Vertices } from "./graph/vertices";
import { checkedOptions } from "./options";
import { checkColumns, linksOnLines, requireColumn } from "./rules/columns";
import { ParsedFile } from "./rules/parsed-file";
import { ListedRows } from "./rules/rows";
import { type Judged, judgeRows, type Review, settle, type Settled } from "./rules/settle";
import type { Feared } from "./store/sink";
import type { EdgeMember, Format, GraphFile, Input, ReadOptions } from "./types";

/** Up to this many edges, the search for links that count twice is too quick to put off. */
const REVIEWED_AT_ONCE = 100_000;

const TRANSFERRED =
  "The array `edges` was transferred before it was searched for links that are listed in both directions.";
const UNREVIEWED: Review = { diagnostics: [diagnostic("doubt", "unreviewed", TRANSFERRED)], parallelEdges: () => 0 };

/** What each graph was read from, by its `edges`, which a `Network` shares. */
export const readings = new WeakMap<Uint32Array, Reading>();

/** The files that make up one graph. After a refusal it still holds what was found until then. */
export class Reading {
  readonly main: ParsedFile;
  readonly vertices: Vertices;
  format?: Format;
  /** Known once the links are settled. */
  rows?: ListedRows;
  settled?: Settled;
  private readonly linkFiles: ParsedFile[];
  private nodeFile?: ParsedFile;

  constructor(
    options: ReadOptions,
    private readonly keepIds = true,
  ) {
    this.main = new ParsedFile(checkedOptions(options), keepIds);
    this.vertices = new Vertices(this.main);
    this.linkFiles = [this.main];
  }

  /** All three steps. */
  async readGraph(input: Input): Promise<GraphFile> {
    await this.readMain(input);
    const settled = await this.settle();
    await this.addNodes();

    const edges = new Edges(this.rows!, settled, this.vertices);
    readings.set(settled.edges, this);
    const { length } = settled.edges;
    const review = lazy(() => (settled.edges.length === length ? settled.review() : UNREVIEWED));
    if (length <= 2 * REVIEWED_AT_ONCE) review();
    const graph = this.describe(() => [...this.diagnostics(edges), ...settled.diagnostics, ...review().diagnostics]);
    return withLazy(Object.assign(graph, edges.describe()), {
      ifPaired: () => review().ifPaired,
      parallelEdges: () => review().parallelEdges(),
    });
  }

  /** `prepare` is called once the format is known, before the first link. */
  async readMain(input: Input, prepare?: (format: Format) => void): Promise<void> {
    await readLinks(input, this.main, (format) => {
      this.format = format;
      prepare?.(format);
    });
  }

  /** Once the main file is read: reads those that `add` names, and decides which links count. */
  async settle(): Promise<Settled> {
    const { main, vertices, linkFiles } = this;
    const ends = [main.ends];
    for (const added of main.options.add ?? []) {
      const { readAdded } = await import("./attachments");
      const file = await readAdded(added, main.options, this.keepIds);
      const numbers = within(file, () => vertices.join(file));
      if (file.facts.supplyNotice) {
        file.notice("added-supply", "The supply and the weights come only from the first file, not from this one.");
      }
      linkFiles.push(file);
      ends.push(file.ends.map((vertex) => numbers[vertex]));
    }
    within(main, () => checkColumns(linkFiles));
    const judged: Judged[] = [];
    for (const file of linkFiles)
      judged.push(await judgeRows(file).catch((error) => Promise.reject(located(error, file))));
    const edges = ends.length === 1 ? ends[0] : joined(Uint32Array, ends);
    const rows = (this.rows = new ListedRows(linkFiles));
    return (this.settled = within(main, () => settle(edges, rows, judged, vertices.count)));
  }

  async addNodes(): Promise<void> {
    const { main, vertices } = this;
    const { nodes, nodeAttributes = [] } = main.options;
    if (nodes !== undefined) this.nodeFile = await (await import("./nodes")).readNodes(nodes, main.options, vertices);
    const sources = vertices.sources.map(({ file }) => file.nodes);
    for (const name of nodeAttributes) within(this.nodeFile ?? main, () => requireColumn(sources, name, "vertices"));
  }

  /** What was said of each file. Without the `edges`, a doubt has no weaker reading. */
  diagnostics(edges?: Edges): Diagnostic[] {
    const { main, nodeFile, vertices } = this;
    return [...this.linkFiles, ...(nodeFile ? [nodeFile] : [])].flatMap((file) => {
      const name = file.options.fileName ?? (file === nodeFile ? "The table of vertices" : "An added file");
      const inGraph = ({ links = [], lines, vertices: names = [] }: Feared): WeakerReading => ({
        edges: edges!.ofLinks(file, [...links, ...(lines ? linksOnLines(file, new Set(lines)) : [])]),
        vertices: Uint32Array.from(
          [...names].map((name) => vertices.meantBy(name)).filter((vertex) => vertex >= 0),
        ).sort(),
      });
      return [...file.remarks.values()].map(({ severity, code, wording, line, data, weaker }) =>
        diagnostic(severity, code, wording, {
          file: file === main ? undefined : name,
          line,
          data,
          weaker: edges && weaker && lazy(() => inGraph(weaker())),
        }),
      );
    });
  }

  /** The members that a stream's result has too. */
  describe(findDiagnostics: () => Diagnostic[]): Omit<GraphFile, EdgeMember> {
    const { supply, supplyNotice, unit, vertexNoun, endColumns } = this.main.facts;
    const supplyDiagnostic = supplyNotice === undefined ? undefined : diagnostic("notice", "supply", supplyNotice);
    const placement = lazy(() => this.vertices.placement());
    const diagnostics = lazy(findDiagnostics);
    return withLazy(
      {
        format: this.format!,
        ...this.vertices.describe(),
        supply,
        supplyNotice: supplyDiagnostic && sentence(supplyDiagnostic),
        isCertificate: this.linkFiles.some(({ facts }) => facts.isCertificate),
        supplyDiagnostic,
        unit,
        vertexNoun,
        endColumns,
      },
      {
        coordinates: () => placement().coordinates,
        coordinateSystem: () => placement().coordinateSystem,
        diagnostics,
        notices: () => diagnostics().map((one) => sentence(one)),
        doubts: () => diagnostics().flatMap((one) => (isDoubt(one) ? [sentence(one)] : [])),
      },
    );
  }
}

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
