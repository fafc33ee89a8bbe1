import { groupColours, hourColours, shadeOf, tint, type Palette } from "../../palette";
import { colourOf } from "../../protocol";
import type { Scene } from "../scene";

/** What the colours tell, by vertex. */
interface Shades {
  /** An index into `colours`. */
  shades: Uint8Array;
  colours: string[];
  /** An edge between two of these has no colour of its own. Without them, it takes the higher shade of its ends. */
  groups?: Uint32Array;
}

/** The colour of each vertex and edge, as an index into a short list. */
export class Colouring {
  readonly vertexColours: string[];
  readonly edgeColours: string[];
  /** The last shade, which is that of what is cut off. */
  readonly lostShade: number;
  private readonly ends: Uint32Array;
  private readonly shades: Uint8Array;
  private readonly groups?: Uint32Array;

  constructor(scene: Scene, palette: Palette) {
    const { shades, colours, groups } = shadesOf(scene, palette);
    const { lost, lostAtPins, routes, proposed } = scene.spotlight;
    [this.ends, this.shades, this.groups] = [scene.scenario.network.edges, shades, groups];
    this.lostShade = colours.length + 1;
    for (const vertex of lost) shades[vertex] = this.lostShade;
    // Other colourings were asked for, and the pins must not hide them.
    if (colourOf(scene.selection) === "survival") for (const vertex of lostAtPins) shades[vertex] = this.lostShade;

    // The rest steps back from what an answer brings out.
    const strength = lost.length + routes.length > 0 ? 0.45 : proposed.length > 0 ? 0.6 : 1;
    const listed = (ofShades: number): string[] => [
      ...colours.map((colour) => tint(palette, colour, ofShades)),
      tint(palette, palette.between, Math.min(strength, 1.4 * ofShades)),
      palette.cutOff,
    ];
    this.vertexColours = listed(strength);
    // In a dense graph, edges at full strength would drown the vertices.
    this.edgeColours = listed(strength * (this.ends.length > 6 * shades.length ? 0.35 : 0.7));
  }

  ofVertex(vertex: number): number {
    return this.shades[vertex];
  }

  ofEdge(edge: number): number {
    const u = this.ends[2 * edge];
    const v = this.ends[2 * edge + 1];
    const shade = Math.max(this.shades[u], this.shades[v]);
    const isBetween = shade !== this.lostShade && this.groups && this.groups[u] !== this.groups[v];
    return isBetween ? this.lostShade - 1 : shade;
  }
}

function shadesOf({ scenario, selection }: Scene, palette: Palette): Shades {
  const { k, probability } = selection;
  switch (colourOf(selection)) {
    case "survival": {
      const { marks } = scenario.survivors[k - 1];
      const atFirst = scenario.survivors[0].marks;
      const shades = marks.map((survives, vertex) => (survives ? 0 : atFirst[vertex] ? 1 : 2));
      return { shades, colours: [palette.largest, palette.exposed, palette.alone] };
    }
    case "groups": {
      const { labels } = scenario.topology.partitions[k - 1];
      const ranks = scenario.topology.ranks()[k - 1];
      const shades = new Uint8Array(labels.length).map((_, vertex) => shadeOf(ranks[labels[vertex]]));
      return { shades, colours: groupColours(palette), groups: labels };
    }
    case "hours":
      return { shades: scenario.reliability(probability).bands.slice(), colours: hourColours(palette) };
  }
}
