import { type Buckets, bucketsOf } from "./buckets";
import type { Partition } from "../types";
import { invalidArgument, isIndex } from "./validate";
import type { Naming } from "./vertices";

export interface Labels {
  count: number;
  labels: Uint32Array;
}

/** Labels, with sizes and members worked out on first use. */
export class Components<Vertex, Vertices> implements Partition<Vertex, Vertices> {
  readonly count: number;
  readonly labels: Uint32Array;
  readonly #naming: Naming<Vertex, Vertices>;
  #sizes?: Uint32Array;
  #members?: Buckets;

  constructor({ count, labels }: Labels, naming: Naming<Vertex, Vertices>) {
    this.count = count;
    this.labels = labels;
    this.#naming = naming;
  }

  get sizes(): Uint32Array {
    if (this.#sizes) return this.#sizes;
    const { labels } = this;
    const sizes = new Uint32Array(this.count);
    for (let vertex = 0; vertex < labels.length; vertex++) sizes[labels[vertex]]++;
    return (this.#sizes = sizes);
  }

  componentOf(vertex: Vertex): number {
    return this.labels[this.#naming.numberOf(vertex)];
  }

  members(component: number): Vertices {
    if (!isIndex(component, this.count)) {
      throw invalidArgument("component", `a whole number below ${this.count}`, component);
    }
    const { start, items } = (this.#members ??= bucketsOf(this.labels, this.count));
    return this.#naming.present(items.slice(start[component], start[component + 1]));
  }

  groups(): Vertices[] {
    return Array.from({ length: this.count }, (_, component) => this.members(component));
  }

  toJSON(): object {
    return { count: this.count, labels: Array.from(this.labels), sizes: Array.from(this.sizes) };
  }
}
