import { proxy, type ProxyMarked } from "comlink";
import { joined } from "../../graph/arrays";
import { isDoubt } from "../../network/diagnostic";
import { weightOf, weightsName } from "../../report/amounts";
import type { OpenedFile } from "../../report/snapshot";
import { directionCaveat } from "../../report/supply";
import { colourOf } from "../protocol";
import type {
  Answer,
  Download,
  FileSummary,
  Item,
  LostVertex,
  NestedComponents,
  PairRanking,
  Selection,
} from "../protocol";
import { Directory } from "./directory";
import { downloadOf } from "./downloads";
import { NetworkMap } from "./map/network-map";
import { NO_SPOTLIGHT } from "./map/spotlight";
import { positionsOf } from "./nesting";
import { wordingOf } from "./open";
import type { FoundPlan, Planner, PlanRequest } from "./planner";
import { ask } from "./questions";
import { rememberLast } from "./remember";
import { Scenario } from "./scenario";
import type { Scene } from "./scene";
import { Topology } from "./topology";

/** Columns that are not offered as weights. */
const NO_WEIGHT = /^(id|label|name|x|y|lat|lon|lng|long|latitude|longitude)$/i;

/** One file, and the page's questions about it. All but `facts` speak of the selection that was last answered. */
export class Exploration {
  private readonly directory: Directory;
  private readonly original: Topology;
  private readonly ownSupply: number[];
  private scene!: Scene;

  constructor(
    private readonly file: OpenedFile,
    private readonly planner: Planner,
  ) {
    const { network } = file;
    this.directory = new Directory(network);
    this.original = new Topology(network);
    this.ownSupply = network.supply?.map((name) => network.vertexOf(name)) ?? [];
  }

  facts(): FileSummary {
    const { fileName, network, reading } = this.file;
    const { vertexCount, vertexNoun } = network;
    const diagnostics = [...network.diagnostics, ...network.supplyDiagnostics];
    return {
      fileName,
      reading,
      notices: diagnostics.filter((one) => !isDoubt(one)).map(wordingOf),
      doubts: diagnostics.filter(isDoubt).map(wordingOf),
      directionCaveat: directionCaveat(network),
      vertexNoun,
      vertexCount,
      nodeColumns: network.nodeColumns.filter((column) => !NO_WEIGHT.test(column)),
      edgeCount: this.original.edgeCount,
      hasCoordinates: network.coordinates !== undefined,
      weightName: network.weights && weightsName(network),
      fingerprint: fingerprintOf(this.file),
    };
  }

  answer(selection: Selection): Answer {
    const { question, applied, supply = this.ownSupply, unweighted } = selection;
    const requests = [...applied, ...(question === "plan" ? requestIn(selection, supply) : [])];
    const plans = this.planner.found(requests);
    const topology = this.topologyAfter(plans.slice(0, applied.length));
    const scenario = this.scenarioOf(topology, supply, unweighted);
    const planning = plans.length < requests.length ? applied.slice(0, plans.length) : undefined;
    if (planning) this.planner.seek(requests.slice(0, plans.length + 1), scenario);
    else this.planner.stop();

    const plan = plans.at(applied.length);
    const { answer, spotlight } = planning ? {} : ask(scenario, selection, plan);
    const showsRisk = question === "risk" || colourOf(selection) === "hours";
    const risk = showsRisk ? scenario.reliability(selection.probability).risk : undefined;
    const lostPositions = selection.nesting ? positionsOf(topology.nesting(), spotlight?.lost ?? []) : undefined;
    const overview = scenario === this.scene?.scenario ? undefined : scenario.overview;
    // Last, so that an answer that fails leaves the scene as the page knows it.
    this.scene = { scenario, selection, spotlight: { ...NO_SPOTLIGHT, ...spotlight }, plan };
    return { ...answer, overview, risk, planning, lostPositions };
  }

  /** Settles when an answer that was `planning` is worth asking for again. */
  planned(): Promise<void> {
    return this.planner.done();
  }

  async map(): Promise<NetworkMap & ProxyMarked> {
    return proxy(await NetworkMap.of(this.original, this.directory, () => this.scene));
  }

  nesting(): NestedComponents {
    return this.scene.scenario.topology.nesting();
  }

  pairs(): PairRanking {
    return this.scene.scenario.pairs();
  }

  vertex(number: number): Item {
    return this.directory.vertex(number);
  }

  search(text: string, withEdges: boolean): Item[] {
    const { directory, scene } = this;
    return withEdges ? directory.findAnything(scene.scenario.topology, text) : directory.findVertices(text);
  }

  /** The first of the lost vertices. */
  lost(count: number): LostVertex[] {
    const { scenario, spotlight } = this.scene;
    const first = [...spotlight.lost.subarray(0, count)];
    return first.map((vertex) => ({ ...this.directory.vertex(vertex), weight: weightOf(scenario.network, vertex) }));
  }

  download(kind: Download): Blob {
    return downloadOf(kind, this.scene);
  }

  private readonly topologyAfter = rememberLast((plans: FoundPlan[]) => {
    const lists = plans.map(({ links }) => links);
    return this.original.withLinks(joined(Uint32Array, lists));
  });

  private readonly scenarioOf = rememberLast(
    (topology: Topology, supply: number[], unweighted: boolean) =>
      new Scenario(topology, this.directory, supply, unweighted),
  );
}

/** The plan that the user asks for, if any. */
function requestIn({ budget, probability, unweighted, target, near }: Selection, supply: number[]): PlanRequest[] {
  if (target !== undefined) return [{ target, near }];
  return budget === undefined ? [] : [{ budget, probability, supply, unweighted }];
}

/**
 * The name counts, since the vertex numbers of two files of one shape mean different things. Plans go by coordinates.
 */
function fingerprintOf({ fileName, network: { vertexCount, edges, coordinates } }: OpenedFile): string {
  const add = (sum: number, value: number): number => Math.imul(sum ^ value, 0x01000193) >>> 0;
  const hash = edges.reduce(add, new TextEncoder().encode(fileName).reduce(add, vertexCount));
  return (coordinates?.reduce((sum, value) => add(sum, 1e6 * value), hash) ?? hash).toString(36);
}
