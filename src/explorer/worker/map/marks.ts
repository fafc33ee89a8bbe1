// What is drawn over the plain network: an answer's spotlight, the supply, and as many names as fit.
import type { Failed } from "../../../report/fail";
import { font, type Palette } from "../../palette";
import type { Curve, Point } from "../../geometry";
import { disc, line, ring, stroke, type Context } from "../../shapes";
import type { Colouring } from "./colouring";
import { along, distance, type Frame } from "./frame";
import { LabelPlacer } from "./labels";
import { endsOf, type Spotlight } from "./spotlight";

export const PIN_RADIUS = 9;
const PIN_LENGTH = 24;
/** Round an edge that is too short to see. */
const RING_RADIUS = 11;
/** More failures or supplies than this are marked, but their names must wait their turn. */
const MAX_STRONG_NAMES = 16;
const MAX_NAMES = 400;
/** With fewer square pixels than this for each vertex in view, only a few names are written, for bearings. */
const ROOM_PER_VERTEX = 1700;
const ROOM_IN_CROWD = 36;
/** The ends of at most this many marked edges are drawn again, over them. */
const MAX_REDRAWN = 2000;
/** Pixels of line, for one kind of mark. */
const MAX_STROKED = 400_000;

export interface Pin extends Point {
  /** Its index in `Spotlight.pinned`, or among the proposed links. */
  rank: number;
}

/** What stays on the map whatever is asked. */
export interface Landmarks {
  supply: number[];
  /** The links of applied plans, by number. */
  added: Uint32Array;
  nameOf(vertex: number): string;
}

export class Marks {
  readonly pins: Pin[] = [];
  /** Whether a sample of some marked edges stands for them all. */
  isThinned = false;
  private readonly labels: LabelPlacer;
  private readonly colours: Palette;

  constructor(
    private readonly context: Context,
    private readonly frame: Frame,
    private readonly colouring: Colouring,
    private readonly landmarks: Landmarks,
  ) {
    this.colours = frame.colours;
    this.labels = new LabelPlacer(context, frame, landmarks.nameOf);
  }

  draw(spotlight: Spotlight): void {
    const { failed, lost, pinned, chosen, proposed, isRanked } = spotlight;
    // Bowed, since a new link often runs beside an old one.
    const newLinks = Array.from({ length: proposed.length / 2 }, (_, i) =>
      this.frame.curveBetween(proposed[2 * i], proposed[2 * i + 1], 0.45),
    );
    this.context.lineCap = "round";
    this.drawEdges(spotlight, newLinks);
    this.drawVertices(spotlight);
    pinned.forEach((failure, rank) => this.pinAll(failure, rank));
    if (isRanked)
      newLinks.forEach((curve, rank) => this.pin(along(curve, 0.5), slopeOf(curve), rank, this.colours.added));
    this.writeNames([...chosen, ...failed.vertices, ...endsOf(failed.edges, this.frame.drawing.ends)], lost);
  }

  private drawEdges({ failed, alternatives, pinned, routes }: Spotlight, newLinks: Curve[]): void {
    const { frame, colours } = this;
    const curves = (edges: Iterable<number>): Curve[] => Array.from(edges, (edge) => frame.curveOf(edge));
    this.strokeAll(curves(this.landmarks.added), colours.added, 2);
    this.strokeAll(newLinks, colours.added, 3.5);
    routes.forEach((route, i) => this.strokeAll(curves(route), colours.routes[i % colours.routes.length], 3));
    this.strokeAll(curves(alternatives), colours.alternative, 3.5);
    for (const failure of pinned) this.markEdges(failure, 2.5, false);
    this.markEdges(failed, routes.length > 0 ? 3 : 4.5, true);
  }

  private drawVertices({ failed, alternatives, pinned, chosen }: Spotlight): void {
    const { context, frame, colours } = this;
    const marked = [...failed.edges, ...pinned.flatMap(({ edges }) => edges), ...(frame.isCrowded ? [] : alternatives)];
    for (const vertex of endsOf(marked.slice(0, MAX_REDRAWN), frame.drawing.ends)) this.dot(vertex);
    for (const vertex of this.landmarks.supply) if (frame.shows(frame.at(vertex))) this.square(vertex);
    for (const vertex of chosen) {
      disc(context, frame.at(vertex), frame.radius, colours.ink);
      ring(context, frame.at(vertex), frame.radius + 4, colours.ink, 2);
    }
    for (const vertex of failed.vertices) this.cross(vertex);
  }

  /** Where there are many, they are drawn thinner. */
  private strokeAll(curves: Curve[], colour: string, width: number): void {
    const { width: right, height: bottom } = this.frame.view;
    const seen = curves.filter(
      ({ from, to }) =>
        Math.max(from.x, to.x) >= 0 &&
        Math.max(from.y, to.y) >= 0 &&
        Math.min(from.x, to.x) <= right &&
        Math.min(from.y, to.y) <= bottom,
    );
    // Long strokes are slow, and past a point they only blacken the map.
    const length = seen.reduce((sum, { from, to }) => sum + Math.min(right, distance(from, to)) + 10, 0);
    const step = Math.ceil(length / MAX_STROKED);
    this.isThinned ||= step > 1;
    const thinned = Math.max(0.8, Math.min(width, 1500 / seen.length));
    for (let i = 0; i < seen.length; i += step) stroke(this.context, seen[i], colour, thinned);
  }

  private markEdges({ edges }: Failed, width: number, isRinged: boolean): void {
    const { colours } = this;
    const curves = edges.map((edge) => this.frame.curveOf(edge));
    this.strokeAll(curves, colours.paper, width + 3);
    this.strokeAll(curves, colours.cut, width);
    for (const curve of curves.slice(0, MAX_NAMES)) {
      for (const share of [0.2, 0.35, 0.5, 0.65, 0.8]) this.labels.keepClear(along(curve, share), 2);
      const tooShortToSee = distance(curve.from, curve.to) < 2 * this.frame.radius + 8;
      if (tooShortToSee && isRinged) ring(this.context, along(curve, 0.5), RING_RADIUS, colours.cut, 2);
    }
  }

  private dot(vertex: number): void {
    const { vertexColours, lostShade } = this.colouring;
    const shade = this.colouring.ofVertex(vertex);
    disc(
      this.context,
      this.frame.at(vertex),
      this.frame.radius + (shade === lostShade ? 2 : 0.5),
      vertexColours[shade],
    );
  }

  private square(vertex: number): void {
    const { colours } = this;
    const { x, y } = this.frame.at(vertex);
    const half = this.frame.radius + (this.landmarks.supply.length > MAX_STRONG_NAMES ? 0.5 : 2);
    Object.assign(this.context, { strokeStyle: colours.paper, lineWidth: 2, fillStyle: colours.ink });
    this.context.strokeRect(x - half, y - half, 2 * half, 2 * half);
    this.context.fillRect(x - half, y - half, 2 * half, 2 * half);
  }

  private cross(vertex: number): void {
    const { colours } = this;
    const { x, y } = this.frame.at(vertex);
    disc(this.context, { x, y }, 9.5, colours.paper);
    disc(this.context, { x, y }, 8, colours.cut);
    for (const arm of [-3, 3])
      line(this.context, { x: x - 3, y: y - arm }, { x: x + 3, y: y + arm }, colours.paper, 1.8);
  }

  /** Every edge of a weak spot carries its rank, unless one pin is near enough to serve two. */
  private pinAll({ edges, vertices }: Failed, rank: number): void {
    const served: Point[] = [];
    for (const curve of edges.map((edge) => this.frame.curveOf(edge))) {
      const middle = along(curve, 0.5);
      if (served.some((point) => distance(point, middle) < PIN_RADIUS / 2)) continue;
      served.push(middle);
      this.pin(middle, slopeOf(curve), rank);
    }
    for (const vertex of vertices) {
      this.pin(this.frame.at(vertex), 0, rank);
      disc(this.context, this.frame.at(vertex), this.frame.radius + 1.5, this.colours.cut);
    }
  }

  /** A pin stands beside its edge, which it would hide if that were short, and is turned away from earlier pins. */
  private pin(foot: Point, slope: number, rank: number, colour = this.colours.cut): void {
    const { context, frame, pins, colours } = this;
    const heads = [-2, 2, -1, -3, 1, 3, 0, 4].map((eighths) => ({
      x: foot.x + PIN_LENGTH * Math.cos(slope + (eighths * Math.PI) / 4),
      y: foot.y + PIN_LENGTH * Math.sin(slope + (eighths * Math.PI) / 4),
    }));
    const isFree = (head: Point): boolean =>
      frame.shows(head) && pins.every((pin) => distance(pin, head) > 2 * PIN_RADIUS + 2);
    const head = heads.find(isFree) ?? heads[0];
    pins.push({ ...head, rank });
    this.labels.keepClear(head, PIN_RADIUS + 1);
    line(context, along({ from: foot, control: foot, to: head }, 0.45), head, colours.paper, 3);
    line(context, foot, head, colour, 1.2);
    disc(context, head, PIN_RADIUS + 1.5, colours.paper);
    disc(context, head, PIN_RADIUS, colour);
    Object.assign(context, {
      font: font(11, 700),
      textAlign: "center",
      textBaseline: "middle",
      fillStyle: colours.paper,
    });
    context.fillText(String(rank + 1), head.x, head.y + 0.5);
  }

  private writeNames(protagonists: number[], lost: Uint32Array): void {
    const { frame, labels } = this;
    const strong = protagonists.slice(0, MAX_STRONG_NAMES);
    for (const vertex of strong) labels.keepClear(frame.at(vertex), frame.radius + 2);
    for (const vertex of strong) labels.write(vertex, true);
    if (frame.isCrowded) return;

    const { adjacency } = frame.drawing;
    const isBusy = frame.vertices.length > (frame.view.width * frame.view.height) / ROOM_PER_VERTEX;
    const hubsFirst = frame.vertices.slice().sort((a, b) => adjacency.degree(b) - adjacency.degree(a));
    const few = (vertices: Iterable<number> & ArrayLike<number>): Iterable<number> =>
      vertices.length <= MAX_STRONG_NAMES ? vertices : [];
    for (const vertex of [...few(lost), ...few(this.landmarks.supply)]) labels.write(vertex, false);
    for (const vertex of hubsFirst.subarray(0, MAX_NAMES)) {
      if (!isBusy) labels.write(vertex, false);
      // Among many, a few place names give bearings, but bare numbers are only noise.
      else if (/\p{L}/u.test(this.landmarks.nameOf(vertex)) && labels.write(vertex, false)) {
        labels.keepClear(frame.at(vertex), ROOM_IN_CROWD);
      }
    }
  }
}

function slopeOf({ from, to }: Curve): number {
  return Math.atan((to.y - from.y) / (to.x - from.x)) || 0;
}
