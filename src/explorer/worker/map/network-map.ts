import { transfer } from "comlink";
import { joined } from "../../../graph/arrays";
import { boundsOf, type Bounds } from "../../bounds";
import { shadeOf } from "../../palette";
import type { Chart, Point, Target, View } from "../../protocol";
import { layOut } from "../layout/given";
import type { Names } from "../names";
import type { Network } from "../network";
import { rememberLast } from "../remember";
import type { Scenario } from "../scenario";
import { Colouring } from "./colouring";
import { Drawing } from "./drawing";
import { distance, Frame } from "./frame";
import { PIN_RADIUS, type Pin } from "./marks";
import { paint } from "./paint";
import { nearest, nearestEdge, nearestVertex } from "./pick";
import { endsOf, type Spotlight } from "./spotlight";

/** With fewer square pixels than this for each vertex in view, no one of them can be meant by a click. */
const MIN_ROOM = 25;

/** What the last answer put on the map. */
export interface Scene {
  scenario: Scenario;
  k: number;
  spotlight: Spotlight;
  /** The length of each proposed link, where they join near neighbours. */
  costs?: number[];
}

/** The map of one file. The page gets it as finished images, so no size of graph can hold the page up. */
export class NetworkMap {
  private last?: { frame: Frame; pins: Pin[]; spotlight: Spotlight; network: Network };

  private constructor(
    private readonly drawingOf: (network: Network) => Drawing,
    private readonly names: Names,
    private readonly scene: () => Scene,
  ) {}

  /** Links that are added later leave the vertices where they are. */
  static async of(network: Network, names: Names, scene: () => Scene): Promise<NetworkMap> {
    const layout = await layOut(network.adjacency, network.graph);
    const drawingOf = rememberLast(({ graph, adjacency }: Network) => new Drawing(layout, graph.edges, adjacency));
    return new NetworkMap(drawingOf, names, scene);
  }

  chart(): Chart {
    return this.drawingOf(this.scene().scenario.network).chart;
  }

  /** The box round what the last answer is about, unless that is the whole. */
  focus(): Bounds | undefined {
    const { scenario, spotlight } = this.scene();
    const { failed, lost, chosen, routes } = spotlight;
    const { positions, ends } = this.drawingOf(scenario.network);
    const vertices = joined(Uint32Array, [
      lost,
      chosen,
      failed.vertices,
      endsOf([...failed.edges, ...routes.flat()], ends),
    ]);
    return vertices.length > 0 ? boundsOf(positions, vertices) : undefined;
  }

  paint(view: View): { image: ImageBitmap; isThinned: boolean } {
    const { scenario, k, spotlight } = this.scene();
    const { network, supply } = scenario;
    const frame = new Frame(this.drawingOf(network), view);
    const landmarks = {
      supply,
      added: new Uint32Array(network.addedCount).map((_, i) => network.edgeCount - 1 - i),
      nameOf: (vertex: number) => this.names.vertex(vertex).name,
    };
    const { image, pins, isThinned } = paint(frame, this.colouringOf(network, k, spotlight), landmarks, spotlight);
    this.last = { frame, pins, spotlight, network };
    return transfer({ image, isThinned }, [image]);
  }

  /** The last image again, with this many pixels for each of the view's. */
  enlarged(pixelRatio: number): ImageBitmap {
    return this.paint({ ...this.last!.frame.view, pixelRatio }).image;
  }

  /** What lies within `reach` pixels of a point of the map, in the last image. */
  pick(onMap: Point, reach: number, withEdges: boolean): Target {
    if (!this.last) return undefined;
    const { frame, pins, spotlight, network } = this.last;
    const { x, y, scale } = frame.view;
    const point = { x: x + scale * onMap.x, y: y + scale * onMap.y };
    const pin = nearest(pins, (head) => distance(head, point), PIN_RADIUS + 2);
    if (pin) return { spot: [...spotlight.pinned[pin.rank].edges, ...spotlight.pinned[pin.rank].vertices] };
    if (frame.vertices.length * MIN_ROOM > frame.view.width * frame.view.height) return { crowd: true };

    // A vertex comes first only from close by, or a short edge could never be clicked.
    const onVertex = nearestVertex(frame, point, frame.radius + 3);
    const edge =
      onVertex === undefined && withEdges && !frame.isCrowded ? nearestEdge(frame, point, reach / 2) : undefined;
    if (edge !== undefined) return { item: this.names.edge(network, edge), curve: frame.curveOf(edge) };
    const vertex = onVertex ?? nearestVertex(frame, point, reach);
    return vertex === undefined ? undefined : { item: this.names.vertex(vertex), point: frame.at(vertex) };
  }

  private readonly colouringOf = rememberLast((network: Network, k: number, spotlight: Spotlight) => {
    const { labels } = network.partitions[k - 1];
    const ranks = network.ranks()[k - 1];
    const shades = new Uint8Array(labels.length).map((_, vertex) => shadeOf(ranks[labels[vertex]]));
    const { lost, routes, proposed } = spotlight;
    const strength = routes.length > 0 ? 0.45 : lost.length + proposed.length > 0 ? 0.7 : 1;
    return new Colouring(network.graph.edges, labels, shades, lost, strength);
  });
}
