import { transfer } from "comlink";
import { joined } from "../../../graph/arrays";
import { BELOW_THIRD_ORDER } from "../../../report/availability";
import { HOURS_A_YEAR } from "../../../risk/probabilities";
import { boundsOf, type Bounds, type Point } from "../../geometry";
import { PALETTES } from "../../palette";
import { colourOf, type Chart, type Scheme, type Target, type Viewport } from "../../protocol";
import { amount } from "../../words";
import type { Directory } from "../directory";
import { layOut } from "../layout/given";
import { rememberLast } from "../remember";
import type { Scene } from "../scene";
import type { Topology } from "../topology";
import { Colouring } from "./colouring";
import { Drawing } from "./drawing";
import { distance, Frame } from "./frame";
import { PIN_RADIUS, type Pin } from "./marks";
import { paint } from "./paint";
import { nearest, nearestEdge, nearestVertex } from "./pick";
import { endsOf } from "./spotlight";

/** With fewer square pixels than this for each vertex in view, no one of them can be meant by a click. */
const MIN_ROOM = 25;

/** The map of one file. The page gets it as finished images, so no size of graph can hold the page up. */
export class NetworkMap {
  private last?: { frame: Frame; pins: Pin[]; scene: Scene };

  private constructor(
    private readonly drawingOf: (topology: Topology) => Drawing,
    private readonly directory: Directory,
    private readonly scene: () => Scene,
  ) {}

  /** Links that are added later leave the vertices where they are. */
  static async of(original: Topology, directory: Directory, scene: () => Scene): Promise<NetworkMap> {
    const layout = await layOut(original.adjacency(), original.network);
    const drawingOf = rememberLast(
      ({ network, adjacency }: Topology) => new Drawing(layout, network.edges, adjacency()),
    );
    return new NetworkMap(drawingOf, directory, scene);
  }

  chart(): Chart {
    return this.drawingOf(this.scene().scenario.topology).chart;
  }

  /** The box round what the last answer is about, unless that is the whole. */
  focus(): Bounds | undefined {
    const { scenario, spotlight } = this.scene();
    const { failed, lost, chosen, routes } = spotlight;
    const { positions, ends } = this.drawingOf(scenario.topology);
    const vertices = joined(Uint32Array, [
      lost,
      chosen,
      failed.vertices,
      endsOf([...failed.edges, ...routes.flat()], ends),
    ]);
    return vertices.length > 0 ? boundsOf(positions, vertices) : undefined;
  }

  /** The image on the screen, to which `pick` refers. */
  paint(view: Viewport): { image: ImageBitmap; isThinned: boolean } {
    const { frame, image, pins, isThinned } = this.painted(view);
    this.last = { frame, pins, scene: this.scene() };
    return transfer({ image, isThinned }, [image]);
  }

  /** An image to save or print. The view is that of the screen, but for these changes. */
  still(changes: Partial<Viewport>): ImageBitmap {
    return this.painted({ ...this.last?.frame.view, ...changes } as Viewport).image;
  }

  /** What lies within `reach` pixels of a point of the map, in the last image. */
  pick(onMap: Point, reach: number, withEdges: boolean): Target {
    if (!this.last) return undefined;
    const { frame, pins, scene } = this.last;
    const { spotlight, scenario } = scene;
    const { x, y, scale } = frame.view;
    const point = { x: x + scale * onMap.x, y: y + scale * onMap.y };
    const pin = nearest(pins, (head) => distance(head, point), PIN_RADIUS + 2);
    const failure = pin && spotlight.pinned.at(pin.rank);
    if (pin) return failure && { spot: [...failure.edges, ...failure.vertices] };
    if (frame.vertices.length * MIN_ROOM > frame.view.width * frame.view.height) return { crowd: true };

    // A vertex comes first only from close by, or a short edge could never be clicked.
    const onVertex = nearestVertex(frame, point, frame.radius + 3);
    const edge =
      onVertex === undefined && withEdges && !frame.isCrowded ? nearestEdge(frame, point, reach / 2) : undefined;
    if (edge !== undefined) return { item: this.directory.edge(scenario.topology, edge), curve: frame.curveOf(edge) };
    const vertex = onVertex ?? nearestVertex(frame, point, reach);
    if (vertex === undefined) return undefined;
    return { item: this.directory.vertex(vertex), point: frame.at(vertex), hours: hoursText(scene, vertex) };
  }

  private painted(view: Viewport): ReturnType<typeof paint> & { frame: Frame } {
    const scene = this.scene();
    const { topology, supply } = scene.scenario;
    const frame = new Frame(this.drawingOf(topology), view);
    const landmarks = {
      supply,
      added: new Uint32Array(topology.addedCount).map((_, i) => topology.edgeCount - 1 - i),
      nameOf: (vertex: number) => this.directory.vertex(vertex).name,
    };
    return { frame, ...paint(frame, this.colouringOf(scene, view.scheme), landmarks, scene.spotlight) };
  }

  private readonly colouringOf = rememberLast((scene: Scene, scheme: Scheme) => new Colouring(scene, PALETTES[scheme]));
}

function hoursText({ scenario, selection }: Scene, vertex: number): string | undefined {
  if (colourOf(selection) !== "hours") return undefined;
  const { order, unavailability } = scenario.reliability(selection.probability).availability;
  if (order[vertex] === 0) return "never supplied";
  return order[vertex] > 3 ? BELOW_THIRD_ORDER : `${amount(unavailability[vertex] * HOURS_A_YEAR)} hours a year`;
}
