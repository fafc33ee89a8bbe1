import { terminalText } from "../../escape";
import { checkSize } from "../limits";
import { askedColumns } from "../options";
import type { Position } from "../text/lines";
import type { CoordinateSystem, ReadOptions } from "../types";
import { joined, withRoom } from "../../graph/arrays";
import { Attributes } from "./attributes";
import { Column } from "./column";
import { isDisplayField, isNodeField, isRuleField, isServiceField } from "./fields";
import { LineRuns } from "./line-runs";
import { NameTable } from "./name-table";
import type { Names } from "./names";

/**
 * What the format says of a link that is listed in both directions:
 * - `unknown`: nothing, as in an edge list;
 * - `each`: its edges are undirected, so these are two;
 * - `distinct`: the same beyond doubt, since each entry is a piece of equipment;
 * - `paired`: it lists every link from both ends, so these are one.
 */
export type Listing = "unknown" | "each" | "distinct" | "paired";

/** What is known of one link's direction. These are bits, so that a set of kinds is a number. */
export const enum Kind {
  /** Nothing is declared. */
  Unknown = 1,
  /** One direction of a link, which a row in the other direction completes. */
  Arc = 2,
  /** A whole link, since the file calls it undirected. */
  Undirected = 4,
  /** A whole link beyond doubt. */
  Distinct = 8,
  /** A whole link that no option pairs: a divided road is two roads. */
  OneWay = 16,
}

export type EdgeListener = (edges: Uint32Array) => void;

/** Entries of `edges` that a listener gets at a time. */
export const CHUNK_ENTRIES = 1 << 17;

/**
 * What a reader finds in a file: links, nodes and their attributes. Which of the links count is decided afterwards.
 * A link's number is `edgeCount` just before it is added. Its attributes may be set before or after that.
 */
export class Draft implements Position {
  line = 1;
  names: Names = new NameTable();
  listing: Listing = "each";
  /** Whether the file as a whole says that its links are directed. */
  directed = false;
  readonly links: Attributes;
  /** By vertex. `label`, `name`, and pairs such as `x` and `y` are used for display. */
  readonly nodes: Attributes;
  /** For formats whose links always have an id or a number. An optional `id` is an attribute like any other. */
  ids?: Column;
  /** The `Kind` of each link that has one of its own. */
  kinds?: Column;
  readonly lines = new LineRuns();
  /** How many links at the start proved to be none. The others keep their numbers. */
  skipped = 0;
  /** The headers of a table's endpoint columns. */
  endpointNames?: [source: string, target: string];
  coordinateSystem?: CoordinateSystem;
  /** The names of the vertices that feed the network, each vertex's demand, and what those were taken from. */
  supply?: string[];
  weights?: Float64Array;
  supplyNotice?: string;
  isCertificate = false;
  /** What `place` was given: a vertex, x and y, and so on. */
  readonly positions: number[] = [];
  /** The notices that say that the graph may be better connected than the network. */
  readonly doubts = new Set<string>();
  readonly notices = new Set<string>();
  /** Set for a stream: it takes the edges in chunks, and they are not kept. */
  listener?: EdgeListener;
  /** The edges listed so far, kept or not. */
  edgeCount = 0;
  /** Chunks that are done. Joining them once costs less than copying one array whenever it grows. */
  private kept: Uint32Array[] = [];
  private chunk = new Uint32Array(1024);
  private length = 0;

  /** A stream has no use for the ids of links, so it is not `named`. */
  constructor(
    readonly options: ReadOptions,
    named = true,
  ) {
    this.links = new Attributes(askedColumns(options), (name) => isRuleField(name) || (named && isDisplayField(name)));
    this.nodes = new Attributes(options.nodeAttributes ?? [], (name) => isNodeField(name) || isServiceField(name));
  }

  /** All the edges, unless there is a listener. */
  get chunks(): readonly Uint32Array[] {
    this.flush();
    return this.kept;
  }

  /** The same in one array. */
  get edges(): Uint32Array {
    if (this.chunks.length !== 1) this.kept = [joined(Uint32Array, this.kept)];
    return this.kept[0];
  }

  /** Takes the same links with other vertex numbers. If there are fewer, the first ones were no links. */
  set edges(edges: Uint32Array) {
    this.skipped += this.edgeCount - edges.length / 2;
    this.kept = [edges];
    this.length = 0;
    this.edgeCount = edges.length / 2;
  }

  addEdge(u: number, v: number, line = this.line): void {
    if (this.length === this.chunk.length) this.#makeRoom();
    this.lines.add(this.edgeCount, line);
    this.chunk[this.length++] = u;
    this.chunk[this.length++] = v;
    this.edgeCount++;
  }

  /** Takes at most a batch of names' worth: one link on each line, from the current one on. */
  addEdges(edges: Int32Array): void {
    if (this.length + edges.length > this.chunk.length) this.#makeRoom();
    this.lines.addRows(this.edgeCount, this.line, edges.length / 2);
    this.chunk.set(edges, this.length);
    this.length += edges.length;
    this.edgeCount += edges.length / 2;
  }

  flush(): void {
    if (this.length === 0) return;
    const edges = joined(Uint32Array, [this.chunk.subarray(0, this.length)]);
    this.length = 0;
    if (this.listener) this.listener(edges);
    else this.kept.push(edges);
  }

  notice(text: string): void {
    this.notices.add(terminalText(text));
  }

  doubt(text: string): void {
    this.notice(text);
    this.doubts.add(terminalText(text));
  }

  setId(link: number, id: string): void {
    (this.ids ??= new Column("id")).set(link, id);
  }

  /** Overrides `listing` and `directed` for one link. */
  setKind(link: number, kind: Kind): void {
    (this.kinds ??= new Column("kind")).setNumber(link, kind);
  }

  /** Puts a vertex at a position that the format gives outside its attributes. */
  place(vertex: number, x: number, y: number): void {
    this.positions.push(vertex, x, y);
  }

  ignoreWeights(): void {
    this.notices.add("The file has weights. They are ignored: every edge counts as one link.");
  }

  #makeRoom(): void {
    if (!this.listener) checkSize(0, this.edgeCount);
    if (this.chunk.length < CHUNK_ENTRIES) this.chunk = withRoom(this.chunk, 2 * this.chunk.length);
    else this.flush();
  }
}
