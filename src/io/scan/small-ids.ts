import type { Draft } from "../store/draft";
import type { Interner } from "../store/interner";

export class SmallIds {
  pending = false;

  constructor(
    private readonly draft: Draft,
    private readonly names: Interner,
  ) {}

  addEdge(from: string, to: string, line: number): void {
    this.draft.addEdge(this.names.add(from), this.names.add(to), line);
  }

  resolve(): void {}
}
