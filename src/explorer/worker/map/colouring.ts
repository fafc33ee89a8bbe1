import { colours, SHADES, tint } from "../../palette";

const BETWEEN = SHADES.length;
const LOST = BETWEEN + 1;

/** The colour of each vertex and edge, as a place in a short list. */
export class Colouring {
  readonly vertexColours: string[];
  readonly edgeColours: string[];
  private readonly shades: Uint8Array;

  /** `shades` is taken over. Below a `strength` of 1, all but what is lost steps back. */
  constructor(
    private readonly ends: Uint32Array,
    private readonly components: Uint32Array,
    shades: Uint8Array,
    lost: Uint32Array,
    strength: number,
  ) {
    for (const vertex of lost) shades[vertex] = LOST;
    this.shades = shades;
    // In a dense graph, edges at full strength would drown the vertices.
    const edgeStrength = strength * (ends.length > 6 * shades.length ? 0.35 : 0.62);
    const listed = (ofShades: number, ofLost: number): string[] => [
      ...SHADES.map((colour) => tint(colour, ofShades)),
      tint(colours.between, Math.min(strength, 1.4 * ofShades)),
      tint(colours.cutOff, ofLost),
    ];
    this.vertexColours = listed(strength, 1);
    this.edgeColours = listed(edgeStrength, 0.75);
  }

  ofVertex(vertex: number): number {
    return this.shades[vertex];
  }

  ofEdge(edge: number): number {
    const u = this.ends[2 * edge];
    const v = this.ends[2 * edge + 1];
    if (this.shades[u] === LOST || this.shades[v] === LOST) return LOST;
    return this.components[u] === this.components[v] ? this.shades[u] : BETWEEN;
  }
}
