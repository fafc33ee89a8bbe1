import { DEFAULT_PROBABILITY } from "../../risk/probabilities";
import { isOfSites, type Addition, type Answer, type Download, type FileSummary, type Item } from "../protocol";
import type { LostVertex, NestedComponents, Overview, Ranking, Selection, FileSource } from "../protocol";
import { messageOf } from "../words";
import { addressOf, readAddress } from "./address";
import { oneAtATime } from "./latest";
import { Printout } from "./printing";
import { save } from "./save";
import type { LaidOutMap, RemoteGraph, Session } from "./session";

export const FIRST_LISTED = 5;
export const NEAR = 6;

const BLANK: Selection = {
  question: "spots",
  nesting: false,
  colour: "survival",
  k: 2,
  unweighted: false,
  applied: [],
  probability: DEFAULT_PROBABILITY,
  size: 1,
  spot: [],
  alternatives: false,
  links: [],
  sites: [],
  vertexDisjoint: false,
  near: 0,
};

/** What each question forgets when it is cleared. */
const CLEARED: Record<Selection["question"], Partial<Selection>> = {
  spots: { spot: [], alternatives: false },
  fail: { links: [], sites: [] },
  paths: { from: undefined, to: undefined },
  plan: { target: undefined, budget: undefined },
  risk: { spot: [] },
};

interface ResultsHost {
  render(): void;
  report(failure: string): void;
}

/** An analysed graph, what the user has chosen in it, and the worker's answer to that. */
export class Results {
  selection: Selection;
  /** The selection that `answer` belongs to. It lags behind while the worker is busy. */
  answered: Selection;
  answer: Answer = {};
  nesting?: NestedComponents;
  map?: LaidOutMap;
  /** Whether the map leaves edges out. */
  isThinned = false;
  /** Counts the times that the map should fly to what is chosen. */
  flights = 0;
  /** How many weak spots are in the list. */
  listed = FIRST_LISTED;
  /** The lost vertices, as far as the user has asked to see them. */
  lostList?: LostVertex[];
  readonly printout = new Printout(this);
  private wantsFlight = false;
  private readonly first: Selection;

  private constructor(
    readonly session: Session,
    readonly source: FileSource,
    readonly facts: FileSummary,
    public overview: Overview,
    private readonly page: ResultsHost,
  ) {
    const least = (has: (ranking: Ranking) => boolean): number | undefined =>
      [1, 2, 3].find((size) => has(overview.rankings[size]!));
    const size = least(({ worst }) => worst > 0) ?? least(({ spots }) => spots.length > 0) ?? 1;
    // The colours show what those failures part, unless that would leave too little of the map in one group.
    const [before, after] = overview.levels.slice(size - 1);
    const k = after.largest > before.largest / 3 ? size + 1 : size;
    this.first = { ...BLANK, size, k, near: facts.hasCoordinates ? NEAR : 0 };
    this.selection = this.answered = this.first;
  }

  static async of(session: Session, source: FileSource, page: ResultsHost): Promise<Results> {
    const facts = await session.ask((graph) => graph.facts());
    const { overview } = await session.ask((graph) => graph.answer(BLANK));
    return new Results(session, source, facts, overview!, page);
  }

  /** The answers come first, and the map follows. */
  start(): void {
    this.followAddress();
    void this.ask(async (graph) => {
      const remote = await graph.map();
      this.map = { remote, chart: await remote.chart() };
      this.printout.schedule();
    });
  }

  /** Whether what is on the page answers an earlier selection. */
  get isStale(): boolean {
    return this.answered !== this.selection;
  }

  followAddress(): void {
    this.selection = this.first;
    this.show(readAddress(location.hash, this.facts, this.source));
  }

  /** Changes the selection, and leaves the map where it is. */
  select(change: Partial<Selection>): void {
    this.selection = { ...this.selection, ...change };
    this.writeAddress();
    this.page.render();
    this.refresh();
  }

  /** Changes the selection, and flies to it. */
  show(change: Partial<Selection>): void {
    this.wantsFlight = true;
    this.select(change);
  }

  /** Goes to a tab. That of the risk brings its own colours, and has a list of its own to choose from. */
  open(question: Selection["question"]): void {
    const before = this.selection;
    if (question === "risk") this.show({ question, ...CLEARED.spots, colour: "hours", nesting: false });
    else if (before.question !== "risk") this.show({ question });
    else this.show({ question, ...CLEARED.spots, colour: before.colour === "hours" ? "survival" : before.colour });
  }

  clear(): void {
    const { question } = this.selection;
    if (this.answer.planning) this.stopPlanning();
    else if (question === "spots" || question === "risk") this.show(CLEARED.spots);
    else this.select(CLEARED[question]);
  }

  /** Changes the supply, the weights or the links, after which the chosen weak spot may be none. */
  rebase(change: Partial<Selection>): void {
    this.select({ ...CLEARED.spots, ...change });
  }

  /** Goes back to fewer applied plans. The failures of the file's own links stay. */
  keepPlans(applied: Addition[]): void {
    this.rebase({ applied, links: this.selection.links.filter((edge) => edge < this.facts.edgeCount) });
  }

  stopPlanning(): void {
    const { planning } = this.answer;
    if (planning && planning.length < this.selection.applied.length) this.keepPlans(planning);
    this.select(CLEARED.plan);
  }

  /** Fails a vertex or an edge, or mends it. A chosen weak spot is carried over, so that more can be failed on top. */
  toggled({ kind, number }: Item, mayMend = true): Partial<Selection> {
    const { question, size, spot } = this.selection;
    const carried = question === "spots" || question === "risk" ? spot : [];
    const fresh =
      question === "spots" && isOfSites(size) ? { links: [], sites: carried } : { links: carried, sites: [] };
    const { links, sites } = question === "fail" ? this.selection : fresh;
    const toggle = (list: number[]): number[] =>
      !list.includes(number) ? [...list, number] : mayMend ? list.filter((other) => other !== number) : list;
    return kind === "edge"
      ? { question: "fail", links: toggle(links), sites }
      : { question: "fail", links, sites: toggle(sites) };
  }

  /** A click in a picture. For paths it fills the free end of the pair, or starts a new pair. */
  click(item: Item): void {
    const { question, from, to } = this.selection;
    if (question !== "paths") this.select(this.toggled(item));
    else if (from !== undefined && to === undefined) this.show({ to: item.number });
    else this.select({ from: item.number, to: from === undefined ? to : undefined });
  }

  /** Changes what neither the worker nor the address needs to know. */
  set(change: Partial<Pick<Results, "listed" | "isThinned" | "lostList">>): void {
    Object.assign(this, change);
    this.page.render();
  }

  listLost(count: number): Promise<void> {
    return this.ask(async (graph) => void (this.lostList = await graph.lost(count)));
  }

  download(kind: Download): Promise<void> {
    return this.ask(async (graph) => save(await graph.download(kind), this.facts.fileName, `${kind}.csv`));
  }

  /** Has the worker do something, and shows the outcome. */
  async ask(task: (graph: RemoteGraph) => Promise<void>): Promise<void> {
    try {
      await this.session.ask(task);
      this.page.render();
    } catch (error) {
      this.report(error);
    }
  }

  report(error: unknown): void {
    this.page.report(messageOf(error));
  }

  private readonly refresh: () => void = oneAtATime(() =>
    this.ask(async (graph) => {
      const { selection, wantsFlight } = this;
      this.wantsFlight = false;
      const answer = await graph.answer(selection).catch((error: unknown) => {
        // Such as a plan that there is no memory to apply. The page goes back to what it shows.
        this.selection = this.answered;
        this.writeAddress();
        throw error;
      });
      if (answer.overview) [this.overview, this.nesting] = [answer.overview, undefined];
      [this.answer, this.answered, this.lostList] = [answer, selection, undefined];
      this.printout.schedule();
      if (answer.planning) {
        this.wantsFlight ||= wantsFlight;
        graph.planned().then(this.refresh, (error: unknown) => {
          if (this.answered !== selection) return;
          this.stopPlanning();
          this.report(error);
        });
      } else if (wantsFlight) this.flights++;
      if (selection.nesting) this.nesting ??= await graph.nesting();
    }),
  );

  private writeAddress(): void {
    const fragment = addressOf(this.selection, this.first, this.facts, this.source);
    try {
      history.replaceState(null, "", location.href.split("#")[0] + fragment);
    } catch {
      // A preview in a sandboxed frame has no address of its own, and browsers limit how often one may change.
    }
  }
}
