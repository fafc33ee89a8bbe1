import { EdgecutError } from "../../errors";
import type { Network } from "../../network/types";
import { idText, shownLabel } from "../../report/names";
import type { Item } from "../protocol";
import { inline } from "../words";
import type { Topology } from "./topology";

const MAX_MATCHES = 8;

/** What the page calls vertices and links, and how it finds them again. */
export class Directory {
  /** The labels that more than one vertex carries. */
  private readonly shared = new Set<string>();

  constructor(private readonly file: Network) {
    const seen = new Set<string>();
    for (let vertex = 0; vertex < file.vertexCount; vertex++) {
      const label = shownLabel(this.file, vertex);
      if (label) (seen.has(label) ? this.shared : seen).add(label);
    }
  }

  vertex(number: number): Item {
    const id = this.file.nameOf(number);
    const label = shownLabel(this.file, number);
    if (!label) return { kind: "vertex", number, name: id };
    if (this.shared.has(label)) return { kind: "vertex", number, name: `${label} (${id})` };
    return { kind: "vertex", number, name: label, id };
  }

  link(u: number, v: number, isOneWay = false): string {
    return `${inline(this.vertex(u).name)} ${isOneWay ? "→" : "–"} ${inline(this.vertex(v).name)}`;
  }

  edge({ network }: Topology, number: number): Item {
    const name = this.link(network.edges[2 * number], network.edges[2 * number + 1], network.oneWay?.[number] === 1);
    const isAdded = 2 * number >= this.file.edges.length;
    return { kind: "edge", number, name, id: isAdded ? network.edgeId(number) : idText(this.file, number) };
  }

  /**
   * Vertices whose label or id holds the text, ignoring case and accents: whole matches, then beginnings, then others.
   */
  findVertices(text: string): Item[] {
    const wanted = fold(text.trim());
    if (wanted === "") return [];
    const tiers: number[][] = [[], [], []];
    for (let vertex = 0; vertex < this.file.vertexCount; vertex++) {
      const tier = this.tierOf(vertex, wanted);
      if (tier < tiers.length && tiers[tier].length < MAX_MATCHES) tiers[tier].push(vertex);
    }
    // However many vertices share a label, each can be reached by its id.
    const byId = this.file.vertexOf(text);
    const found = new Set([...(byId < 0 ? [] : [byId]), ...tiers.flat()]);
    return [...found].slice(0, MAX_MATCHES).map((vertex) => this.vertex(vertex));
  }

  /**
   * The best vertices, the links that the text selects, and the edges at the best vertex. A whole match comes first.
   */
  findAnything(topology: Topology, text: string): Item[] {
    const vertices = this.findVertices(text).slice(0, MAX_MATCHES / 2);
    const selected = linksCalled(topology.network, text.trim());
    const atBest = vertices.length > 0 ? topology.adjacency().edgesAt(vertices[0].number).subarray(0, MAX_MATCHES) : [];
    const edges = [...new Set([...selected, ...atBest])].slice(0, MAX_MATCHES);
    const items = edges.map((edge) => this.edge(topology, edge));
    const isWhole = vertices.length > 0 && this.tierOf(vertices[0].number, fold(text.trim())) === 0;
    items.splice(isWhole ? 0 : selected.length, 0, ...vertices);
    return items;
  }

  private tierOf(vertex: number, wanted: string): number {
    const tierOf = (name = ""): number => {
      const folded = fold(name);
      return folded === wanted ? 0 : folded.startsWith(wanted) ? 1 : folded.includes(wanted) ? 2 : Infinity;
    };
    return Math.min(tierOf(this.file.nameOf(vertex)), tierOf(shownLabel(this.file, vertex)));
  }
}

/** As the command selects links, or as the page writes their ids. A text that is still being typed selects none. */
function linksCalled(network: Network, text: string): number[] {
  try {
    return network.selectLinks(text);
  } catch (error) {
    if (!(error instanceof EdgecutError)) throw error;
    return network.edgesWithId(text.replace(/^id /, ""));
  }
}

function fold(text: string): string {
  const plain = /^[ -~]*$/.test(text) ? text : text.normalize("NFD").replace(/\p{Mn}/gu, "");
  return plain.toLowerCase();
}
