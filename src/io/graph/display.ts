import { allocate } from "./arrays";

/** What a file says of how a vertex looks, by lower-case attribute name. */
export type Attributes = (name: string) => string | undefined;

/** Pairs of attributes that place a vertex, best first. */
const AXES = [
  ["longitude", "latitude"],
  ["lon", "lat"],
  ["lng", "lat"],
  ["long", "lat"],
  ["x", "y"],
];

function coordinate(text: string | undefined): number {
  return text?.trim() ? Number(text.replace(",", ".")) : NaN;
}

/** Labels and coordinates, for the vertices that have them. */
export class Display {
  readonly labels: (string | undefined)[] = [];
  /** The vertices placed by each pair of `AXES`, as vertex, x, y. One drawing never mixes degrees with pixels. */
  private readonly placed: number[][] = AXES.map(() => []);

  describe(vertex: number, attributes: Attributes): void {
    const label = attributes("label") || attributes("name");
    if (label) this.labels[vertex] = label;
    AXES.forEach(([xName, yName], axes) => {
      const x = coordinate(attributes(xName));
      const y = coordinate(attributes(yName));
      if (Number.isFinite(x) && Number.isFinite(y)) this.placed[axes].push(vertex, x, y);
    });
  }

  place(vertex: number, x: number, y: number): void {
    if (Number.isFinite(x) && Number.isFinite(y)) this.placed[AXES.length - 1].push(vertex, x, y);
  }

  /** By the pair of attributes that places the most vertices. */
  coordinates(vertexCount: number): Float64Array | undefined {
    const placed = this.placed.reduce((best, next) => (next.length > best.length ? next : best));
    if (placed.length === 0) return undefined;
    const coordinates = allocate(Float64Array, 2 * vertexCount).fill(NaN);
    for (let at = 0; at < placed.length; at += 3) {
      coordinates[2 * placed[at]] = placed[at + 1];
      coordinates[2 * placed[at] + 1] = placed[at + 2];
    }
    return coordinates;
  }
}
