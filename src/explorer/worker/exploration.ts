import { proxy, type ProxyMarked } from "comlink";
import type { OpenedFile } from "../../io/snapshot";
import type { Answer, Download, FileFacts, Item, LostVertex, Nesting, Overview, Selection } from "../protocol";
import { csvOf } from "./downloads";
import { flagsOf, numbersWhere } from "./lists";
import { NetworkMap, type Scene } from "./map/network-map";
import { NO_SPOTLIGHT } from "./map/spotlight";
import { Names } from "./names";
import { Network } from "./network";
import { planFor, Questions, type Finding } from "./questions";
import { rememberLast } from "./remember";
import { Scenario } from "./scenario";

const NO_WEIGHT = /^(id|label|name|x|y|lat|lon|lng|long|latitude|longitude)$/i;

/** One file, and the page's questions about it. All but `facts` speak of the selection that was last answered. */
export class Exploration {
  private readonly names: Names;
  private readonly original: Network;
  private readonly questions: Questions;
  private scene!: Scene;
  private finding: Finding = {};
  private sentOverview?: Overview;

  constructor(private readonly file: OpenedFile) {
    this.names = new Names(file.graph);
    this.original = new Network(file.graph);
    this.questions = new Questions(this.names);
  }

  facts(): FileFacts {
    const { fileName, graph, weights, supplyNotices, nodeColumns = [] } = this.file;
    const { format, notices, doubts, vertexCount, parallelEdges, edges } = graph;
    const hash = edges.reduce((sum, end) => Math.imul(sum ^ end, 0x01000193) >>> 0, vertexCount);
    return {
      fileName,
      format,
      notices,
      doubts,
      vertexCount,
      parallelEdges,
      supplyNotices,
      nodeColumns: nodeColumns.filter((column) => !NO_WEIGHT.test(column)),
      edgeCount: edges.length / 2,
      hasCoordinates: graph.coordinates !== undefined,
      weightName: weights?.name,
      fingerprint: hash.toString(36),
    };
  }

  answer(selection: Selection): Answer {
    const { applied, supply = this.file.supply, unweighted, k } = selection;
    const scenario = this.scenarioOf(this.networkAfter(applied), supply, unweighted);
    this.finding = this.questions.ask(scenario, selection);
    this.scene = { scenario, k, spotlight: { ...NO_SPOTLIGHT, ...this.finding.spotlight } };
    const overview = scenario.overview === this.sentOverview ? undefined : scenario.overview;
    this.sentOverview = scenario.overview;
    return { ...this.finding.answer, overview, lostPlaces: selection.nesting ? this.lostPlaces() : undefined };
  }

  async map(): Promise<NetworkMap & ProxyMarked> {
    return proxy(await NetworkMap.of(this.original, this.names, () => this.scene));
  }

  nesting(): Nesting {
    return this.scene.scenario.network.nesting();
  }

  vertex(number: number): Item {
    return this.names.vertex(number);
  }

  search(text: string, withEdges: boolean): Item[] {
    return withEdges ? this.names.findAnything(this.scene.scenario.network, text) : this.names.findVertices(text);
  }

  /** The first of the lost vertices. */
  lost(count: number): LostVertex[] {
    const { scenario, spotlight } = this.scene;
    const first = [...spotlight.lost.subarray(0, count)];
    return first.map((vertex) => ({ ...this.names.vertex(vertex), weight: scenario.weightOf(vertex) }));
  }

  download(kind: Download): Blob {
    return csvOf(kind, this.scene, this.names.hasLabels, this.finding.costs);
  }

  private lostPlaces(): Uint32Array {
    const { order } = this.nesting();
    const isLost = flagsOf(this.scene.spotlight.lost, order.length);
    return numbersWhere(order.length, (place) => isLost[order[place]] === 1).slice();
  }

  private readonly networkAfter = rememberLast((applied: number[]) => {
    let network = this.original;
    for (let i = 0; i < applied.length; i += 2) {
      network = network.withLinks(planFor(network, applied[i], applied[i + 1]).links);
    }
    return network;
  });

  private readonly scenarioOf = rememberLast(
    (network: Network, supply: number[], unweighted: boolean) =>
      new Scenario(network, this.names, supply, unweighted ? undefined : this.file.weights),
  );
}
