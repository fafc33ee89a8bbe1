// A hub may carry thousands of leaves, or of other small pieces that are alike in size and in the hubs that they hang
// from. No layout can tell those apart, and forces are slowest on them. So they are set aside, and then fill a disc.
import { Adjacency } from "../../../graph/adjacency";
import { numbersWhere } from "../../../graph/numbers-where";
import type { Point } from "../../geometry";

/** This many pieces make a crowd, and a vertex with this many edges is a hub. */
const MIN_CROWD = 64;
const MAX_PIECE_VERTICES = 8;
/** In edge lengths, so that the discs of two neighbours do not touch. */
const RADIUS = 0.45;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

interface Crowd {
  /**
   * The vertex round which it is drawn: its only hub, or else one of its own, which the layout puts between the hubs.
   */
  centre: number;
  pieces: Uint32Array[];
}

/** Lays out a connected graph, by `layOutCore` but for its crowds. Both give x and y of each vertex. */
export async function withCrowds(
  graph: Adjacency,
  layOutCore: (core: Adjacency) => Promise<Float64Array>,
): Promise<Float64Array> {
  const crowds = crowdsOf(graph);
  if (crowds.length === 0) return layOutCore(graph);
  const isAside = new Uint8Array(graph.vertexCount);
  for (const { pieces } of crowds) for (const piece of pieces) for (const vertex of piece) isAside[vertex] = 1;
  const core = numbersWhere(graph.vertexCount, (vertex) => isAside[vertex] === 0);
  const points = await layOutCore(new Adjacency(graph.subgraph(core)));

  // The drawing gets the area that all its vertices need.
  const scale = Math.sqrt(graph.vertexCount / core.length);
  const positions = new Float64Array(2 * graph.vertexCount);
  core.forEach((vertex, i) => positions.set([scale * points[2 * i], scale * points[2 * i + 1]], 2 * vertex));
  for (const crowd of crowds) fillDisc(positions, crowd, scale * RADIUS);
  return positions;
}

/** The point of this number on a sunflower spiral round the origin, where each has an area of π to itself. */
export function onSpiral(number: number): Point {
  const [radius, angle] = [Math.sqrt(number), number * GOLDEN_ANGLE];
  return { x: radius * Math.cos(angle), y: radius * Math.sin(angle) };
}

function crowdsOf(graph: Adjacency): Crowd[] {
  const isHub = (vertex: number): boolean => graph.degree(vertex) >= MIN_CROWD;
  const others = numbersWhere(graph.vertexCount, (vertex) => !isHub(vertex));
  if (others.length === graph.vertexCount) return [];

  const byHubs = new Map<string, { hubs: number[]; pieces: Uint32Array[] }>();
  for (const piece of new Adjacency(graph.subgraph(others)).islands()) {
    if (piece.length > MAX_PIECE_VERTICES) continue;
    const hubs: number[] = [];
    for (let i = 0; i < piece.length; i++) {
      piece[i] = others[piece[i]];
      for (const far of graph.neighbours(piece[i])) if (isHub(far) && !hubs.includes(far)) hubs.push(far);
    }
    const key = hubs.sort().join();
    if (!byHubs.has(key)) byHubs.set(key, { hubs, pieces: [] });
    byHubs.get(key)!.pieces.push(piece);
  }
  return [...byHubs.values()].flatMap(({ hubs, pieces: all }) => {
    const countBySize = new Uint32Array(MAX_PIECE_VERTICES + 1);
    for (const { length } of all) countBySize[length]++;
    const pieces = all.filter(({ length }) => countBySize[length] >= MIN_CROWD);
    // The piece that stays behind also keeps its hubs connected.
    return pieces.length > 0 ? [{ centre: hubs.length === 1 ? hubs[0] : pieces.pop()![0], pieces }] : [];
  });
}

function fillDisc(positions: Float64Array, { centre, pieces }: Crowd, radius: number): void {
  // The middle stays empty, so that the hub can be seen and clicked.
  const skipped = Math.ceil(pieces.length / 50);
  const unit = radius / Math.sqrt(skipped + pieces.length);
  pieces.forEach((piece, number) => {
    const { x, y } = onSpiral(skipped + number);
    const ring = piece.length > 1 ? 0.45 : 0;
    for (let i = 0; i < piece.length; i++) {
      const angle = (2 * Math.PI * i) / piece.length;
      positions[2 * piece[i]] = positions[2 * centre] + unit * (x + ring * Math.cos(angle));
      positions[2 * piece[i] + 1] = positions[2 * centre + 1] + unit * (y + ring * Math.sin(angle));
    }
  });
}
