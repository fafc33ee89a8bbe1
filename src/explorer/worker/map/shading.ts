// Too many shapes for a canvas: each pixel takes the mean colour of what falls on it, and is as solid as it is full.
import { channelsOf } from "../../palette";
import type { Colouring } from "./colouring";
import type { Frame } from "./frame";

/** Pixels of line in one picture. Past this, a fair sample of the long edges stands for them all. */
const MAX_INK = 3_000_000;
/** About what a lone vertex puts on a pixel. It shows, however dense the rest is. */
const LONE = 0.7;
const LONG_EDGE = 6;
/**
 * Multiples of an irrational sample evenly. The golden ratio would take one sector of a disc that is laid out by it.
 */
const SAMPLING_STEP = Math.SQRT2;

class Ink {
  /** For each pixel: red, green and blue times their amounts, and the sum of the amounts. */
  private readonly sums: Float32Array;

  constructor(
    private readonly width: number,
    private readonly height: number,
  ) {
    this.sums = new Float32Array(4 * width * height);
  }

  /** Shares the amount among the four nearest pixels. */
  dab(x: number, y: number, colour: number[], amount: number): void {
    const column = Math.floor(x - 0.5);
    const row = Math.floor(y - 0.5);
    if (column < 0 || row < 0 || column + 1 >= this.width || row + 1 >= this.height) return;
    const right = x - 0.5 - column;
    const lower = amount * (y - 0.5 - row);
    const at = 4 * (row * this.width + column);
    this.add(at, colour, (amount - lower) * (1 - right));
    this.add(at + 4, colour, (amount - lower) * right);
    this.add(at + 4 * this.width, colour, lower * (1 - right));
    this.add(at + 4 * this.width + 4, colour, lower * right);
  }

  /** Draws the part in view of the line from (x, y) to (x + dx, y + dy). */
  line(x: number, y: number, dx: number, dy: number, colour: number[], amount: number): void {
    const enters = Math.max(0, entry(x, dx, this.width), entry(y, dy, this.height));
    const leaves = 1 - Math.max(0, entry(x + dx, -dx, this.width), entry(y + dy, -dy, this.height));
    const length = (leaves - enters) * Math.sqrt(dx * dx + dy * dy);
    const steps = Math.ceil(length);
    for (let step = 0.5; step < steps; step++) {
      const t = enters + ((leaves - enters) * step) / steps;
      this.dab(x + t * dx, y + t * dy, colour, (amount * length) / steps);
    }
  }

  toImage(): ImageData {
    const { sums } = this;
    const image = new ImageData(this.width, this.height);
    const { data } = image;
    // However dense the graph, its usual pixel stays a middle tone, so that denser and sparser parts show.
    const halfSolid = Math.max(LONE, 0.6 * this.meanAmount());
    for (let at = 0; at < sums.length; at += 4) {
      const amount = sums[at + 3];
      if (amount === 0) continue;
      for (let channel = at; channel < at + 3; channel++) data[channel] = sums[channel] / amount;
      data[at + 3] = (75 * amount) / (amount + LONE) + (180 * amount) / (amount + halfSolid);
    }
    return image;
  }

  /** Of the pixels that have any. */
  private meanAmount(): number {
    let [sum, count] = [0, 1];
    for (let at = 3; at < this.sums.length; at += 4) {
      sum += this.sums[at];
      if (this.sums[at] > 0) count++;
    }
    return sum / count;
  }

  private add(at: number, colour: number[], amount: number): void {
    this.sums[at] += amount * colour[0];
    this.sums[at + 1] += amount * colour[1];
    this.sums[at + 2] += amount * colour[2];
    this.sums[at + 3] += amount;
  }
}

/** The share of a move after which a coordinate first lies between 0 and `size`. */
function entry(from: number, move: number, size: number): number {
  if (from < 0) return move > 0 ? -from / move : 1;
  if (from > size) return move < 0 ? (size - from) / move : 1;
  return 0;
}

/** The frame at one pixel for each of the view's, and whether edges had to be left out. */
export function shade(frame: Frame, colouring: Colouring): { image: ImageData; isSampled: boolean } {
  const { points, vertices, edges, view } = frame;
  const { ends } = frame.drawing;
  const ink = new Ink(Math.ceil(view.width), Math.ceil(view.height));
  const colours = colouring.vertexColours.map(channelsOf);
  const length = totalLength(frame);
  const kept = Math.min(1, MAX_INK / length);
  // The more the edges overlap, the fainter each is, so that the vertices show through.
  const amount = Math.min(0.6, (view.width * view.height) / 2 / (kept * length));

  for (let i = 0; i < edges.length; i++) {
    const u = 2 * ends[2 * edges[i]];
    const v = 2 * ends[2 * edges[i] + 1];
    const dx = points[v] - points[u];
    const dy = points[v + 1] - points[u + 1];
    if (Math.abs(dx) + Math.abs(dy) > LONG_EDGE && (edges[i] * SAMPLING_STEP) % 1 >= kept) continue;
    ink.line(points[u], points[u + 1], dx, dy, colours[colouring.ofEdge(edges[i])], amount);
  }
  for (let i = 0; i < vertices.length; i++) {
    const vertex = vertices[i];
    const shade = colouring.ofVertex(vertex);
    ink.dab(points[2 * vertex], points[2 * vertex + 1], colours[shade], shade === colouring.lostShade ? 12 : 2.5);
  }
  return { image: ink.toImage(), isSampled: kept < 1 };
}

/** Roughly how many pixels the edges cover. */
function totalLength({ points, edges, view, drawing: { ends } }: Frame): number {
  const step = Math.ceil(edges.length / 5000);
  let sum = 0;
  for (let i = 0; i < edges.length; i += step) {
    const [u, v] = [2 * ends[2 * edges[i]], 2 * ends[2 * edges[i] + 1]];
    sum += Math.min(view.width, Math.hypot(points[v] - points[u], points[v + 1] - points[u + 1]));
  }
  return sum * step;
}
