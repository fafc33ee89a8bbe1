// A browser prints at once, and cannot wait for the worker. So the map for paper is painted ahead, after each answer.
import { enclose } from "../geometry";
import { SITE, type Answer, type FileSummary, type Overview, type PairRanking } from "../protocol";
import { oneAtATime } from "./latest";
import type { LaidOutMap, RemoteGraph } from "./session";

const SIZE = { width: 720, height: 480 };
const PIXEL_RATIO = 2.5;
const MARGIN = 32;
const MAX_EDGE_LENGTH = 120;
/** A larger network waits for a pause in the user's clicks, and has its pairs of sites printed only once asked for. */
const MAX_QUICK_EDGES = 50_000;
const PAUSE_MS = 2000;
/** Lets the map on the screen go first. */
const SHORT_PAUSE_MS = 200;

/** What is on the page, and the way to the worker. */
interface PrintedResults {
  readonly facts: FileSummary;
  readonly overview: Overview;
  readonly answer: Answer;
  readonly map?: LaidOutMap;
  ask(task: (graph: RemoteGraph) => Promise<void>): Promise<void>;
}

export class Printout {
  readonly canvas = document.createElement("canvas");
  pairs?: PairRanking;
  private painted?: Answer;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly results: PrintedResults) {
    this.canvas.width = PIXEL_RATIO * SIZE.width;
    this.canvas.height = PIXEL_RATIO * SIZE.height;
  }

  /** Whether the canvas shows the answer that is on the page. */
  get isReady(): boolean {
    return this.painted === this.results.answer;
  }

  /** Called whenever the answer or the map has changed. */
  schedule(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(this.prepareInTurn, this.isQuick ? SHORT_PAUSE_MS : PAUSE_MS);
  }

  prepare(): Promise<void> {
    return this.results.ask(async (graph) => {
      const { map, answer, overview } = this.results;
      if (!map || this.isReady) return;
      const projection = enclose(map.chart.bounds, SIZE, MARGIN, MAX_EDGE_LENGTH / map.chart.spacing);
      const image = await map.remote.still({ ...SIZE, ...projection, pixelRatio: PIXEL_RATIO, scheme: "light" });
      this.pairs = this.isQuick && overview.rankings[SITE] ? await graph.pairs() : answer.pairs;
      this.canvas.getContext("2d", { willReadFrequently: true })!.drawImage(image, 0, 0);
      image.close();
      this.painted = answer;
    });
  }

  private readonly prepareInTurn = oneAtATime(() => this.prepare());

  private get isQuick(): boolean {
    return this.results.facts.edgeCount <= MAX_QUICK_EDGES;
  }
}
