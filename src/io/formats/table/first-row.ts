/** A first row that only the end of the file can tell from an edge: `n m`, or column names that nobody else uses. */
import { show } from "../../../errors";
import { Fault } from "../../errors";
import { counted, grouped } from "../../../words";
import { joined, renumber } from "../../../graph/arrays";
import type { Draft } from "../../store/draft";
import type { NameTable } from "../../store/name-table";
import { numberedNames } from "../../store/names";
import { Balance } from "../../../graph/repeats";
import { checkSize, MAX_VERTICES } from "../../limits";
import { withDeclared } from "../../sniff/declared";
import { HEADER_OR_EDGE, isCountsRow } from "../../sniff/header";
import type { Row } from "../../sniff/records";

export class FirstRow {
  /** Whether the user said that the row is `n m`. Otherwise it is read as the first edge, for now. */
  readonly declared: boolean;
  private readonly counts: { vertices: number; edges: number } | undefined;
  /** Whether later edges touch vertices 0 and 1, which are the row's own if it was read as an edge. */
  private readonly recurs = [false, false];
  /** Of the later edges. */
  private readonly balance = new Balance();
  /** The entries at the start of the edges that are the row's own. */
  private ownEntries: number;

  constructor(
    private readonly row: Row,
    private readonly draft: Draft,
    private readonly names: NameTable,
  ) {
    const [vertices, edges] = row.cells.filter(Boolean).map(Number);
    this.counts = isCountsRow(row) ? { vertices, edges } : undefined;
    this.declared = draft.options.header === true;
    this.ownEntries = this.declared ? 0 : 2;
    const { listener } = draft;
    if (listener) {
      draft.listener = (chunk) => {
        const later = chunk.subarray(this.ownEntries);
        this.ownEntries = 0;
        this.#watch(later);
        if (this.counts) this.balance.add(later);
        listener(chunk);
      };
    }
  }

  /** A short cut while the draft's edges are still ids: takes the row as `n m` if it plainly is, and says so. */
  settleFromIds(): boolean {
    const { counts, draft } = this;
    if (!counts || counts.edges === 0 || counts.edges !== this.listed || counts.vertices > MAX_VERTICES) return false;
    const chunks = this.#laterChunks();
    const first = firstIdOf(counts.vertices, ...rangeOf(chunks));
    if (first === undefined) return false;
    const edges = joined(Uint32Array, chunks);
    if (first === 1) for (let at = 0; at < edges.length; at++) edges[at]--;
    draft.edges = edges;
    draft.names = numberedNames(counts.vertices, first);
    if (!this.declared) this.#noticeCounts(counts.vertices, counts.edges);
    return true;
  }

  /** Decides what the row was. A table has a header more often than not, so there a doubt stops the reading. */
  settle(isTable: boolean): void {
    const { draft } = this;
    draft.flush();
    for (const chunk of this.#laterChunks()) this.#watch(chunk);
    const { listed } = this;
    if (this.counts) this.#settleCounts(this.counts.vertices, this.counts.edges, listed);
    else if (listed > 0 && this.names.count > 1 && !this.recurs.includes(true)) this.#doubtNames(isTable);
  }

  private get listed(): number {
    return this.draft.edgeCount - (this.declared ? 0 : 1);
  }

  /** The edges after the row. A stream has none left. */
  #laterChunks(): Uint32Array[] {
    return this.draft.chunks.map((chunk, index) => chunk.subarray(index === 0 ? this.ownEntries : 0));
  }

  #watch(edges: Uint32Array): void {
    if (!this.recurs.includes(false)) return;
    for (let at = 0; at < edges.length; at++) if (edges[at] < 2) this.recurs[edges[at]] = true;
  }

  #doubtNames(isTable: boolean): void {
    const ends = [this.names.nameOf(0), this.names.nameOf(1)];
    if (!ends.every((name) => /^(?:[#%]["']?)?\p{L}/u.test(name))) return;
    const doubt = `${ends.map(show).join(" and ")} are in no other row`;
    if (isTable && ends.every((name) => /^\D{3,}$/.test(name))) {
      throw new Fault(`${doubt}, so ${HEADER_OR_EDGE}`, this.row.line);
    }
    this.draft.notice(`Line ${this.row.line} is read as an edge, though ${doubt}. If it is a header, pass --header.`);
  }

  #settleCounts(vertices: number, edges: number, listed: number): void {
    const { draft, declared } = this;
    const { line } = this.row;
    const first = this.#firstId(vertices);
    const countFits = listed === edges || (listed > edges && listed <= 2 * edges && this.#pairsUp(edges, listed));
    const mismatch = `${counted(edges, "edge")}, but the file lists ${grouped(listed)}`;
    if (declared) {
      draft.line = line;
      checkSize(vertices);
      if (!countFits) throw new Fault(`the header declares ${mismatch}`);
      if (first === undefined)
        throw new Fault(`the ids are not all from 0 to ${vertices - 1}, nor from 1 to ${vertices}`);
    } else if (first === undefined || listed === 0 || vertices > MAX_VERTICES) {
      return;
    } else if (!countFits) {
      // Most likely a file that was cut short, if the second number is no vertex of it.
      if (this.recurs[1] || edges < vertices - 1) return;
      return draft.notice(`Line ${line} is read as an edge. As an "n m" header it would declare ${mismatch}.`);
    } else if (draft.listener) {
      throw new Fault(
        'the rest of the file fits this line as an "n m" header, which a stream cannot know in advance. ' +
          "Pass --header, or --no-header if it is an edge",
        line,
      );
    } else {
      this.#noticeCounts(vertices, edges);
    }
    this.#declareVertices(vertices, first);
  }

  #noticeCounts(vertices: number, edges: number): void {
    const size = `${counted(vertices, "vertex")} and ${counted(edges, "edge")}`;
    this.draft.notice(`Line ${this.row.line} is read as a header: ${size}. If it is an edge, pass --no-header.`);
  }

  /** Whether the later rows are a symmetric listing of this many edges. */
  #pairsUp(edges: number, listed: number): boolean {
    const { balance } = this;
    for (const chunk of this.#laterChunks()) balance.add(chunk);
    return balance.symmetric && (listed === 2 * edges || listed - balance.links / 2 === edges);
  }

  #firstId(count: number): number | undefined {
    const { names } = this;
    const own = this.declared ? 0 : new Set(this.row.cells.filter(Boolean)).size;
    let lowest = Infinity;
    let highest = -1;
    for (let vertex = 0; vertex < names.count; vertex++) {
      if (vertex < own && !this.recurs[vertex]) continue;
      lowest = Math.min(lowest, names.integerOf(vertex));
      highest = Math.max(highest, names.integerOf(vertex));
    }
    return firstIdOf(count, lowest, highest);
  }

  #declareVertices(count: number, first: number): void {
    const { draft, names } = this;
    if (draft.listener) {
      // The numbers that were handed over must stand, so the isolated vertices come last.
      draft.names = withDeclared(names, [{ prefix: "", first, count }]);
      return;
    }
    const numbers = new Uint32Array(names.count);
    for (let vertex = 0; vertex < names.count; vertex++) numbers[vertex] = names.integerOf(vertex) - first;
    draft.edges = renumber(joined(Uint32Array, this.#laterChunks()), numbers);
    draft.names = numberedNames(count, first);
  }
}

/** 0 or 1, if ids in this range fit `count` vertices numbered from there. */
function firstIdOf(count: number, lowest: number, highest: number): number | undefined {
  const first = lowest === 0 ? 0 : 1;
  return lowest >= 0 && highest < count + first ? first : undefined;
}

function rangeOf(chunks: Uint32Array[]): [lowest: number, highest: number] {
  let lowest = MAX_VERTICES;
  let highest = 0;
  for (const ids of chunks) {
    for (let at = 0; at < ids.length; at++) {
      if (ids[at] < lowest) lowest = ids[at];
      if (ids[at] > highest) highest = ids[at];
    }
  }
  return [lowest, highest];
}
