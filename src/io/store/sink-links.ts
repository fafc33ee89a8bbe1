import { joined, withRoom } from "../../graph/arrays";
import { checkSize } from "../limits";
import { LineRuns } from "./line-runs";

/** The most ends of links in one chunk. */
export const CHUNK_ENTRIES = 1 << 17;

/** A growing list of links with their lines. Joining its chunks once costs less than copying one array as it grows. */
export class LinkList {
  count = 0;
  readonly lines = new LineRuns();
  /** Takes each chunk, which is then not kept. */
  onChunk?: (ends: Uint32Array) => void;
  private kept: Uint32Array[] = [];
  private chunk = new Uint32Array(1024);
  private length = 0;

  /** The two ends of each link, side by side, in pieces. */
  get chunks(): readonly Uint32Array[] {
    this.flush();
    return this.kept;
  }

  /** The same in one array. */
  get ends(): Uint32Array {
    if (this.chunks.length !== 1) this.kept = [joined(Uint32Array, this.kept)];
    return this.kept[0];
  }

  /** Returns the link's number. */
  add(u: number, v: number, line: number): number {
    if (this.length === this.chunk.length) this.#makeRoom();
    this.lines.add(this.count, line);
    this.chunk[this.length++] = u;
    this.chunk[this.length++] = v;
    return this.count++;
  }

  /** Copies links that have a line each, from `line` on. */
  addRows(ends: Int32Array | Uint32Array, line: number): void {
    for (let at = 0; at < ends.length;) {
      if (this.length === this.chunk.length) this.#makeRoom();
      const part = ends.subarray(at, at + this.chunk.length - this.length);
      this.lines.addRows(this.count, line + at / 2, part.length / 2);
      this.chunk.set(part, this.length);
      this.length += part.length;
      this.count += part.length / 2;
      at += part.length;
    }
  }

  flush(): void {
    if (this.length === 0) return;
    const ends = joined(Uint32Array, [this.chunk.subarray(0, this.length)]);
    this.length = 0;
    if (this.onChunk) this.onChunk(ends);
    else this.kept.push(ends);
  }

  #makeRoom(): void {
    if (!this.onChunk) checkSize(0, this.count);
    if (this.chunk.length < CHUNK_ENTRIES) this.chunk = withRoom(this.chunk, 2 * this.chunk.length);
    else this.flush();
  }
}
