import type { Draft } from "../store/draft";
import { type Batch, Key, smallInteger } from "../store/keys";
import type { NameTable } from "../store/name-table";
import { plainInteger } from "../store/names";

/**
 * Adds edges by name. While every name is a small integer, the draft gets the integers themselves: below an `n m`
 * header they need no look-up at all, and otherwise one tight pass at the end is faster than many short ones.
 */
export class SmallIds {
  /** Whether the draft's edges are still ids, and not vertex numbers. A stream must have numbers at once. */
  pending: boolean;

  constructor(
    private readonly draft: Draft,
    private readonly names: NameTable,
  ) {
    this.pending = !draft.listener;
  }

  addEdge(from: string, to: string, line: number): void {
    const isSmall = (name: string): boolean => plainInteger(name) >= 0 && plainInteger(name) < Key.SmallLimit;
    if (this.pending && isSmall(from) && isSmall(to)) return this.draft.addEdge(Number(from), Number(to), line);
    this.resolve();
    this.draft.addEdge(this.names.add(from), this.names.add(to), line);
  }

  addBatch(batch: Batch): void {
    if (this.pending && !copyIds(batch)) this.resolve();
    if (!this.pending) this.names.addBatch(batch);
    this.draft.addEdges(batch.vertices.subarray(0, batch.count));
  }

  /** Turns the ids so far into vertex numbers. */
  resolve(): void {
    if (!this.pending) return;
    this.pending = false;
    this.names.addSmallIntegers(this.draft.chunks);
  }
}

/** Returns whether all the names were small integers. */
function copyIds({ count, keys, vertices }: Batch): boolean {
  let signs = 0;
  for (let name = 0; name < count; name++) signs |= vertices[name] = smallInteger(keys, Key.Size * name);
  return signs >= 0;
}
