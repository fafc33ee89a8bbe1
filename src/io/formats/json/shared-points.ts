import { counted } from "../../../words";
import { withRoom } from "../../../graph/arrays";
import { type Draft, Kind } from "../../store/draft";
import { NameTable } from "../../store/name-table";

export type Point = [x: number, y: number, height: number];

/** Joins lines wherever they share a point. The vertices are those points and the ends of lines, named `x,y`. */
export class SharedPoints {
  private readonly points = new NameTable();
  /** Whether each point is a vertex. */
  private isVertex = new Uint8Array(64);
  /** The points of all lines, one line after another. */
  private course = new Uint32Array(64);
  private length = 0;
  private readonly lines: { end: number; line: number; describe: (link: number) => void }[] = [];
  private hasHeights = false;

  constructor(private readonly draft: Draft) {}

  /** `describe` is called for each link that these lines are cut into. */
  add(lines: Point[][], line: number, describe: (link: number) => void): void {
    for (const points of lines) {
      const start = this.length;
      this.course = withRoom(this.course, start + points.length);
      this.isVertex = withRoom(this.isVertex, this.points.count + points.length);
      const { course, isVertex } = this;
      for (const [x, y, height] of points) {
        this.hasHeights ||= height !== 0;
        const known = this.points.count;
        const point = this.points.add(height === 0 ? `${x},${y}` : `${x},${y},${height}`);
        if (this.length > start && point === course[this.length - 1]) continue;
        if (point < known) isVertex[point] = 1;
        course[this.length++] = point;
      }
      isVertex[course[start]] = isVertex[course[this.length - 1]] = 1;
      this.lines.push({ end: this.length, line, describe });
    }
  }

  finish(): void {
    const { draft, course, isVertex } = this;
    const names = (draft.names = new NameTable());
    /** Where lines overlap, all their points are shared, so their links have none in between. */
    const straight = new NameTable();
    let straightCount = 0;
    let at = 0;
    for (const { end, line, describe } of this.lines) {
      let last = this.#vertexAt(course[at], names);
      while (++at < end) {
        if (!isVertex[course[at]]) continue;
        const next = this.#vertexAt(course[at], names);
        if (isVertex[course[at - 1]]) {
          straight.add(`${last} ${next}`);
          straightCount++;
        } else {
          // With a point of its own, it is not another link drawn backwards.
          draft.setKind(draft.edgeCount, Kind.Distinct);
        }
        describe(draft.edgeCount);
        draft.addEdge(last, next, line);
        last = next;
      }
    }
    draft.notice("No properties name the ends of the lines, so they are joined wherever they share a point exactly.");
    if (straightCount > straight.count && draft.options.parallel === undefined) {
      const links = counted(straightCount - straight.count, "link lies", "links lie");
      draft.doubt(`${links} exactly on another. Each counts; if they were drawn twice, pass --parallel merge.`);
    }
    if (this.hasHeights) this.#noteCrossings();
  }

  #vertexAt(point: number, names: NameTable): number {
    const name = this.points.nameOf(point);
    const known = names.count;
    const vertex = names.add(name);
    const [x, y] = name.split(",").map(Number);
    if (vertex === known) this.draft.place(vertex, x, y);
    return vertex;
  }

  #noteCrossings(): void {
    const flat = new NameTable();
    for (let point = 0; point < this.points.count; point++) flat.add(this.points.nameOf(point).split(",", 2).join());
    const apart = this.points.count - flat.count;
    if (apart > 0)
      this.draft.notice(`${counted(apart, "point lies", "points lie")} above another. Lines do not join there.`);
  }
}
