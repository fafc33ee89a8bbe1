import KDBush from "kdbush";
import { font } from "../../palette";
import type { Point } from "../../geometry";
import { line, type Context } from "../../shapes";
import { shorten } from "../../words";
import { distance, type Frame } from "./frame";

const HEIGHT = 13;
const MAX_LENGTH = 28;
const MAX_AVOIDED_EDGES = 8;
/** Every other vertex must be this much farther from a name than its own is. */
const LEEWAY = 4;
/** How far a name moves off when it has to be tied to its vertex by a line. */
const LEADS = [22, 40, 60, 85];

interface Box extends Point {
  width: number;
  height: number;
}

/** Places names for one frame, each clear of the others, and only where it cannot be taken for another vertex's. */
export class LabelPlacer {
  private readonly taken: Box[] = [];
  private readonly written = new Set<number>();
  /** The vertices in view. A crowd has none, as every name is near some other vertex there. */
  private readonly dots?: KDBush;

  constructor(
    private readonly context: Context,
    private readonly frame: Frame,
    private readonly nameOf: (vertex: number) => string,
  ) {
    if (frame.isCrowded) return;
    this.dots = new KDBush(frame.vertices.length, 16, Float32Array);
    for (const vertex of frame.vertices) this.dots.add(frame.points[2 * vertex], frame.points[2 * vertex + 1]);
    this.dots.finish();
  }

  keepClear({ x, y }: Point, radius: number): void {
    this.taken.push({ x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius });
  }

  /** Returns where the name went, if there was room. A strong one then goes on a tag, tied to its vertex. */
  write(vertex: number, strong: boolean): Box | undefined {
    const { context, frame } = this;
    const { colours } = frame;
    const point = frame.at(vertex);
    if (this.written.has(vertex) || !frame.shows(point)) return undefined;
    const text = shorten(this.nameOf(vertex), MAX_LENGTH);
    context.font = strong ? font(13, 600) : font(11.5);
    const { width } = context.measureText(text);
    const beside = this.freeBoxes(vertex, frame.radius + (strong ? 7 : 4), width).find((box) => this.owns(vertex, box));
    const box = beside ?? (strong ? this.tag(vertex, width) : undefined);
    if (!box) return undefined;

    this.taken.push(grown(box, 3));
    this.written.add(vertex);
    Object.assign(context, { textAlign: "left", textBaseline: "middle", lineJoin: "round", lineWidth: 3.5 });
    Object.assign(context, { strokeStyle: colours.paper, fillStyle: strong ? colours.ink : colours.muted });
    context.strokeText(text, box.x, box.y + HEIGHT / 2);
    context.fillText(text, box.x, box.y + HEIGHT / 2);
    return box;
  }

  private tag(vertex: number, width: number): Box | undefined {
    const { context } = this;
    const { colours } = this.frame;
    const boxes = LEADS.flatMap((lead) => this.freeBoxes(vertex, lead, width)).filter((box) =>
      this.isFree(grown(box, 4)),
    );
    const box = boxes.sort((a, b) => this.verticesIn(grown(a, 8)).length - this.verticesIn(grown(b, 8)).length).at(0);
    if (!box) return undefined;
    const point = this.frame.at(vertex);
    const plate = grown(box, 3);
    line(context, point, nearestIn(plate, point), colours.ink, 1);
    context.beginPath();
    context.roundRect(plate.x, plate.y, plate.width, plate.height, 4);
    Object.assign(context, { fillStyle: colours.paper }).fill();
    context.stroke();
    // A name would be no use to a vertex that the tag hides.
    for (const hidden of this.verticesIn(plate)) this.written.add(hidden);
    return box;
  }

  /** The boxes round a vertex that are in view and not taken, those that cover the fewest of its edges first. */
  private freeBoxes(vertex: number, gap: number, width: number): Box[] {
    const { frame } = this;
    const point = frame.at(vertex);
    const neighbours = [...frame.drawing.adjacency.neighbours(vertex).subarray(0, MAX_AVOIDED_EDGES)];
    const crossings = (box: Box): number => neighbours.filter((end) => crosses(box, point, frame.at(end))).length;
    return boxesRound(point, gap, width)
      .filter((box) => frame.shows(box) && frame.shows({ x: box.x + box.width, y: box.y + box.height }))
      .filter((box) => this.isFree(box))
      .sort((a, b) => crossings(a) - crossings(b));
  }

  private isFree(box: Box): boolean {
    return !this.taken.some((other) => overlap(box, other));
  }

  private owns(vertex: number, box: Box): boolean {
    if (!this.dots) return false;
    const gapTo = (other: number): number => distance(this.frame.at(other), nearestIn(box, this.frame.at(other)));
    const reach = gapTo(vertex) + LEEWAY;
    return this.verticesIn(grown(box, reach)).every((other) => other === vertex || gapTo(other) > reach);
  }

  private verticesIn({ x, y, width, height }: Box): number[] {
    return this.dots?.range(x, y, x + width, y + height).map((i) => this.frame.vertices[i]) ?? [];
  }
}

function boxesRound({ x, y }: Point, gap: number, width: number): Box[] {
  const slant = 0.7 * gap;
  const corners = [
    [x + gap, y - HEIGHT / 2],
    [x - gap - width, y - HEIGHT / 2],
    [x - width / 2, y - gap - HEIGHT],
    [x - width / 2, y + gap],
    [x + slant, y - slant - HEIGHT],
    [x + slant, y + slant],
    [x - slant - width, y - slant - HEIGHT],
    [x - slant - width, y + slant],
  ];
  return corners.map(([x, y]) => ({ x, y, width, height: HEIGHT }));
}

function grown({ x, y, width, height }: Box, margin: number): Box {
  return { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin };
}

function nearestIn({ x, y, width, height }: Box, point: Point): Point {
  return { x: Math.max(x, Math.min(x + width, point.x)), y: Math.max(y, Math.min(y + height, point.y)) };
}

/** Whether the line between two points passes through the box. */
function crosses(box: Box, a: Point, b: Point): boolean {
  const span = {
    x: Math.min(a.x, b.x),
    y: Math.min(a.y, b.y),
    width: Math.abs(a.x - b.x),
    height: Math.abs(a.y - b.y),
  };
  const offset = (b.x - a.x) * (box.y + box.height / 2 - a.y) - (b.y - a.y) * (box.x + box.width / 2 - a.x);
  return overlap(box, span) && Math.abs(offset) < (span.width * box.height + span.height * box.width) / 2;
}

function overlap(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}
