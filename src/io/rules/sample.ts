import type { Kinds } from "./direction";
import type { RowEdges } from "./selection";

const HASH_RANGE = 1 << 29;

/** The same for both directions, so a sample by this has all the edges of a link or none. */
function linkHash(u: number, v: number): number {
  return Math.imul(Math.imul(u + v + 1, 0x9e3779b1) ^ Math.imul(u ^ v, 0x7feb352d), 0x85ebca6b) >>> 3;
}

/** All the edges of a share of the links, with their kinds. The share is halved whenever they outgrow their room. */
export class LinkSample {
  /** A link is in the sample if its hash is below this. */
  private limit: number;
  private readonly ends: Uint32Array;
  readonly kindOfEdge: Uint8Array;
  private count = 0;

  constructor(room: number, share = 1) {
    this.limit = (share * HASH_RANGE) | 0;
    this.ends = new Uint32Array(2 * room);
    this.kindOfEdge = new Uint8Array(room);
  }

  get share(): number {
    return Math.max(1, this.limit) / HASH_RANGE;
  }

  get edges(): Uint32Array {
    return this.ends.subarray(0, 2 * this.count);
  }

  add({ edges, rows }: RowEdges, kindOfRow?: Kinds["ofRow"]): this {
    const { ends, kindOfEdge } = this;
    for (let at = 0; at < edges.length; at += 2) {
      if (linkHash(edges[at], edges[at + 1]) >= this.limit) continue;
      ends[2 * this.count] = edges[at];
      ends[2 * this.count + 1] = edges[at + 1];
      kindOfEdge[this.count++] = kindOfRow?.[rows?.[at >> 1] ?? at >> 1] ?? 0;
      if (this.count === kindOfEdge.length) this.#halve();
    }
    return this;
  }

  #halve(): void {
    const { edges } = this;
    this.limit >>= 1;
    this.count = 0;
    this.add({ edges }, this.kindOfEdge);
  }
}
