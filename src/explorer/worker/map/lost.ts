// What is cut off must be the first thing that one sees, so it is drawn bold, on a glow.
import { tint } from "../../palette";
import { disc, stroke, type Context } from "../../shapes";
import type { Colouring } from "./colouring";
import type { Frame } from "./frame";

/** More lost vertices or edges than this in view are an area of colour anyway. */
const MAX_BOLD = 4000;

export class LostLayer {
  private readonly vertices: Uint32Array;
  /** Those with both ends lost. */
  private readonly edges: Uint32Array;
  private readonly radius: number;
  /** How far the glow reaches. The fewer the vertices, the more it takes for them to be seen. */
  private readonly glow: number;

  constructor(
    private readonly context: Context,
    private readonly frame: Frame,
    colouring: Colouring,
  ) {
    const { ends } = frame.drawing;
    const isLost = (vertex: number): boolean => colouring.ofVertex(vertex) === colouring.lostShade;
    const ifFew = (list: Uint32Array): Uint32Array => (list.length <= MAX_BOLD ? list : new Uint32Array());
    this.vertices = ifFew(frame.vertices.filter(isLost));
    const mayHaveEdges = this.vertices.length > 0 || !frame.isCrowded;
    const edges = mayHaveEdges ? frame.edges : new Uint32Array();
    this.edges = ifFew(edges.filter((edge) => isLost(ends[2 * edge]) && isLost(ends[2 * edge + 1])));
    const boldness = Math.min(1, 12 / Math.sqrt(this.vertices.length + this.edges.length));
    this.radius = frame.radius + 1.7 * boldness;
    this.glow = this.radius + 2 + 5 * boldness;
  }

  drawGlow(): void {
    const { colours } = this.frame;
    this.drawAll(tint(colours, colours.cutOff, 0.27), this.glow, 2 * this.glow);
  }

  draw(): void {
    this.drawAll(this.frame.colours.cutOff, this.radius, Math.min(3, 0.65 * this.radius));
  }

  private drawAll(colour: string, radius: number, lineWidth: number): void {
    const { context, frame } = this;
    for (const edge of this.edges) stroke(context, frame.curveOf(edge), colour, lineWidth);
    for (const vertex of this.vertices) disc(context, frame.at(vertex), radius, colour);
  }
}
