import { option, say } from "../../../wording";
import { counted } from "../../../words";
import { withRoom } from "../../../graph/arrays";
import { Kind, type Sink } from "../../store/sink";
import { Interner } from "../../store/interner";

export type MapPoint = [x: number, y: number, height: number];

/** Joins lines wherever they share a point. The vertices are those points and the ends of lines, named `x,y`. */
export class SharedPoints {
  private readonly points = new Interner();
  /** Whether each point is a vertex. */
  private isVertex = new Uint8Array(64);
  /** The points of all lines, one line after another. */
  private course = new Uint32Array(64);
  private length = 0;
  private readonly lines: { end: number; line: number; describe: (link: number) => void }[] = [];
  private readonly atMinus180: number[] = [];
  private hasHeights = false;

  constructor(private readonly sink: Sink) {}

  /** `describe` is called for each link that these lines are cut into. */
  add(lines: MapPoint[][], line: number, describe: (link: number) => void): void {
    for (const points of lines) {
      const start = this.length;
      this.course = withRoom(this.course, start + points.length);
      this.isVertex = withRoom(this.isVertex, this.points.count + points.length);
      const { course, isVertex } = this;
      for (const [x, y, height] of points) {
        this.hasHeights ||= height !== 0;
        const known = this.points.count;
        const point = this.points.add(height === 0 ? `${x},${y}` : `${x},${y},${height}`);
        if (x === -180) this.atMinus180.push(point);
        if (this.length > start && point === course[this.length - 1]) continue;
        if (point < known) isVertex[point] = 1;
        course[this.length++] = point;
      }
      isVertex[course[start]] = isVertex[course[this.length - 1]] = 1;
      this.lines.push({ end: this.length, line, describe });
    }
  }

  /** On the globe, longitudes 180 and -180 are one meridian, at which lines are cut in two (RFC 7946, 3.1.9). */
  finish(isGeographic: boolean): void {
    if (isGeographic) this.#joinAtAntimeridian();
    const { sink, course, isVertex } = this;
    const names = new Interner();
    sink.declare({ names });
    /** Where lines overlap, all their points are shared, so their links have none in between. */
    const straight = new Interner();
    const repeats: number[] = [];
    let at = 0;
    for (const { end, line, describe } of this.lines) {
      let last = this.#vertexAt(course[at], names);
      while (++at < end) {
        if (!isVertex[course[at]] || course[at] === course[at - 1]) continue;
        const next = this.#vertexAt(course[at], names);
        if (isVertex[course[at - 1]]) {
          const known = straight.count;
          if (straight.add(`${last} ${next}`) < known) repeats.push(sink.nextLink);
        } else {
          // With a point of its own, it is not another link drawn backwards.
          sink.setKind(sink.nextLink, Kind.Distinct);
        }
        describe(sink.nextLink);
        sink.addLink(last, next, line);
        last = next;
      }
    }
    sink.notice(
      "joined-by-points",
      "No properties name the ends of the lines, so they are joined wherever they share a point exactly.",
    );
    if (repeats.length > 0 && sink.options.parallel === undefined) {
      const links = counted(repeats.length, "link lies", "links lie");
      const text = say`${links} exactly on another. Each counts; if they were drawn twice, pass ${option("parallel", "merge")}.`;
      sink.doubt("overlapping-lines", text, { weaker: () => ({ links: repeats }) });
    }
    if (this.hasHeights) this.#noteCrossings();
  }

  #joinAtAntimeridian(): void {
    const { points, course, isVertex } = this;
    const twins = new Map<number, number>();
    for (const west of this.atMinus180) {
      const east = points.vertexOf(points.nameOf(west).slice(1));
      if (east < 0) continue;
      twins.set(west, east);
      isVertex[east] = 1;
    }
    if (twins.size > 0) course.forEach((point, at) => (course[at] = twins.get(point) ?? point));
  }

  #vertexAt(point: number, names: Interner): number {
    const name = this.points.nameOf(point);
    const known = names.count;
    const vertex = names.add(name);
    const [x, y] = name.split(",").map(Number);
    if (vertex === known) this.sink.place(vertex, x, y);
    return vertex;
  }

  #noteCrossings(): void {
    const flat = new Interner();
    for (let point = 0; point < this.points.count; point++) flat.add(this.points.nameOf(point).split(",", 2).join());
    const apart = this.points.count - flat.count;
    if (apart > 0)
      this.sink.notice(
        "stacked-points",
        `${counted(apart, "point lies", "points lie")} above another. Lines do not join there.`,
      );
  }
}
