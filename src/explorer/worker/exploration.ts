import { proxy, type ProxyMarked } from "comlink";
import type { OpenedFile } from "../../report/snapshot";
import type { Answer, Download, FileFacts, Item, LostVertex, Nesting, Selection } from "../protocol";
import { csvOf } from "./downloads";
import { NetworkMap, type Scene } from "./map/network-map";
import { NO_SPOTLIGHT } from "./map/spotlight";
import { Names } from "./names";
import { placesOf } from "./nesting";
import { Network } from "./network";
import type { FoundPlan, Planner } from "./planner";
import { Questions } from "./questions";
import { rememberLast } from "./remember";
import { Scenario } from "./scenario";

const NO_WEIGHT = /^(id|label|name|x|y|lat|lon|lng|long|latitude|longitude)$/i;

/** One file, and the page's questions about it. All but `facts` speak of the selection that was last answered. */
export class Exploration {
  private readonly names: Names;
  private readonly original: Network;
  private readonly questions: Questions;
  private scene!: Scene;

  constructor(
    private readonly file: OpenedFile,
    private readonly planner: Planner,
  ) {
    this.names = new Names(file.graph);
    this.original = new Network(file.graph);
    this.questions = new Questions(this.names);
  }

  facts(): FileFacts {
    const { fileName, graph, weights, supplyNotices, nodeColumns = [] } = this.file;
    const { format, notices, doubts, vertexCount, parallelEdges, edges } = graph;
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
      fingerprint: fingerprintOf(this.file),
    };
  }

  answer(selection: Selection): Answer {
    const { question, applied, target, near, supply = this.file.supply, unweighted, k } = selection;
    const steps = question === "plan" && target !== undefined ? [...applied, target, near] : applied;
    const plans = this.planner.found(steps);
    const network = this.networkAfter(plans.slice(0, applied.length / 2));
    const scenario = this.scenarioOf(network, supply, unweighted);
    const planning = 2 * plans.length < steps.length ? applied.slice(0, 2 * plans.length) : undefined;
    if (planning) this.planner.seek(steps.slice(0, planning.length + 2), network);
    else this.planner.stop();

    const plan = plans.at(applied.length / 2);
    const { answer, spotlight } = planning ? {} : this.questions.ask(scenario, selection, plan);
    const lostPlaces = selection.nesting ? placesOf(network.nesting(), spotlight?.lost ?? []) : undefined;
    const overview = scenario === this.scene?.scenario ? undefined : scenario.overview;
    // Last, so that an answer that fails leaves the scene as the page knows it.
    this.scene = { scenario, k, spotlight: { ...NO_SPOTLIGHT, ...spotlight }, costs: plan?.costs };
    return { ...answer, overview, planning, lostPlaces };
  }

  /** Settles when an answer that was `planning` is worth asking for again. */
  planned(): Promise<void> {
    return this.planner.done();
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
    return csvOf(kind, this.scene, this.names.hasLabels);
  }

  private readonly networkAfter = rememberLast((plans: FoundPlan[]) =>
    plans.length > 0 ? this.original.withLinks(plans.map(({ links }) => links)) : this.original,
  );

  private readonly scenarioOf = rememberLast(
    (network: Network, supply: number[], unweighted: boolean) =>
      new Scenario(network, this.names, supply, unweighted ? undefined : this.file.weights),
  );
}

/** The name counts, since the vertex numbers of two files of one shape mean different things. Plans go by coordinates. */
function fingerprintOf({ fileName, graph: { vertexCount, edges, coordinates } }: OpenedFile): string {
  const add = (sum: number, value: number): number => Math.imul(sum ^ value, 0x01000193) >>> 0;
  const hash = edges.reduce(add, new TextEncoder().encode(fileName).reduce(add, vertexCount));
  return (coordinates?.reduce((sum, value) => add(sum, 1e6 * value), hash) ?? hash).toString(36);
}
