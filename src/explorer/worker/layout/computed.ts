import { boundsOf } from "../../geometry";
import { Adjacency } from "../../../graph/adjacency";
import { withCrowds } from "./crowds";
import { scaledLayout } from "./scaling";
import { spread } from "./spread";
import { stressLayout } from "./stress";

/** Vertices plus edges. Up to here stress takes a few seconds at most, and draws trees better than scaling does. */
const MAX_STRESS_SIZE = 100_000;
/** Each step gets as many pivots or rounds as fit its work, which is their number times the size of the graph. */
const STRESS_WORK = 1_500_000;
const SPREAD_WORK = 900_000;
const RELAX_WORK = 20_000_000;
const MIN_PIVOTS = 12;
const MAX_PIVOTS = 200;
const MAX_ROUNDS = 100;
/** Smaller components are clearest with edges of one length. */
const MIN_SPREAD_VERTICES = 300;
/** Between components, in edge lengths. */
const GAP = 1.4;
/** Screens are wider than they are high. */
const ASPECT = 1.6;
/** The points of a component of one or two vertices. */
const PAIR = [0, 0, 1, 0];

interface Island {
  members: Uint32Array;
  /** By position in `members`, from (0, 0) to about the width and height. */
  points: ArrayLike<number>;
  width: number;
  height: number;
}

/** Lays out each connected component by itself, and sets the others in rows under the largest. */
export async function computedLayout(graph: Adjacency): Promise<Float64Array> {
  const islands: Island[] = [];
  for (const members of graph.islands()) {
    if (members.length <= 2) {
      islands.push({ members, points: PAIR, width: members.length - 1, height: 0 });
      continue;
    }
    const island = new Adjacency(graph.subgraph(members));
    const sizeOfOthers = sizeOf(graph) - sizeOf(island);
    islands.push(levelled(members, await withCrowds(island, (core) => layOutIsland(core, sizeOfOthers))));
  }
  return packed(islands, graph.vertexCount);
}

function sizeOf({ vertexCount, far }: Adjacency): number {
  return vertexCount + far.length / 2;
}

/** The work is shared with the other components. */
async function layOutIsland(island: Adjacency, sizeOfOthers: number): Promise<Float64Array> {
  const wholeSize = sizeOf(island) + sizeOfOthers;
  const share = (work: number): number => Math.ceil(work / wholeSize);
  if (wholeSize > MAX_STRESS_SIZE && island.vertexCount > MIN_PIVOTS) {
    return scaledLayout(island, Math.min(MAX_ROUNDS, share(RELAX_WORK)));
  }
  const points = await stressLayout(island, Math.min(MAX_PIVOTS, share(STRESS_WORK) + MIN_PIVOTS));
  if (island.vertexCount >= MIN_SPREAD_VERTICES) await spread(points, island, Math.min(MAX_ROUNDS, share(SPREAD_WORK)));
  return points;
}

/** Turns the points so that their box is low and wide. */
function levelled(members: Uint32Array, points: Float64Array): Island {
  const step = Math.ceil(members.length / 1000);
  const sample = points.filter((_, i) => (i >> 1) % step === 0);
  let best = { angle: 0, room: Infinity };
  for (let angle = 0; angle < Math.PI; angle += Math.PI / 24) {
    const { left, right, top, bottom } = boundsOf(turn(sample.slice(), angle));
    const room = right - left + 2 * ASPECT * (bottom - top);
    if (room < best.room) best = { angle, room };
  }
  const { left, right, top, bottom } = boundsOf(turn(points, best.angle));
  for (let i = 0; i < points.length; i++) points[i] -= i % 2 ? top : left;
  return { members, points, width: right - left, height: bottom - top };
}

function turn(points: Float64Array, angle: number): Float64Array {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  for (let i = 0; i < points.length; i += 2) {
    const x = points[i];
    points[i] = x * cos + points[i + 1] * sin;
    points[i + 1] = points[i + 1] * cos - x * sin;
  }
  return points;
}

function packed(islands: Island[], vertexCount: number): Float64Array {
  islands.sort((a, b) => b.members.length - a.members.length);
  const area = islands.reduce((sum, { width, height }) => sum + (width + GAP) * (height + GAP), 0);
  const widest = islands.reduce((most, { width }) => Math.max(most, width), 0);
  // Rows end with a component that fills most of the picture, or else where they give it the shape of a screen.
  const right = widest ** 2 > area / 2 ? widest : Math.sqrt(ASPECT * area);
  const positions = new Float64Array(2 * vertexCount);
  let [x, y, nextRow] = [0, 0, 0];
  for (const { members, points, width, height } of islands) {
    if (x + width > right) [x, y] = [0, nextRow];
    for (let i = 0; i < members.length; i++) {
      positions[2 * members[i]] = x + points[2 * i];
      positions[2 * members[i] + 1] = y + points[2 * i + 1];
    }
    x += width + GAP;
    nextRow = Math.max(nextRow, y + 1.03 * height + GAP);
  }
  return positions;
}
