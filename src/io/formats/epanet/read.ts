/** An EPANET input file: sections in brackets, in any order (EPANET 2.2 manual, "Input File Format"). */
import { show } from "../../../errors";
import { counted, listed } from "../../../words";
import { Fault } from "../../errors";
import { Interner } from "../../store/interner";
import { NodeList } from "../../store/node-list";
import type { Sink } from "../../store/sink";
import { forEachLine, type Text } from "../../text/lines";
import { finiteNumber } from "../numbers";
import { rowWriter } from "../rows";
import { actsAtStart, hoursOf, LinkStates } from "./states";

/** The values that follow a node's id, or a link's id and ends. A section is known by its first four letters. */
const NODE_SECTIONS = new Map([
  ["JUNC", { type: "junction", columns: ["elevation"] }],
  ["RESE", { type: "reservoir", columns: ["head"] }],
  ["TANK", { type: "tank", columns: ["elevation"] }],
]);
const LINK_SECTIONS = new Map([
  ["PIPE", { type: "pipe", columns: ["length", "diameter", "roughness"] }],
  ["PUMP", { type: "pump", columns: [] }],
  ["VALV", { type: "valve", columns: ["diameter", "valve_type", "setting"] }],
]);

const WORD = /;.*|"([^"]*)"|[^\s;]+/g;
const ONE_WAY_VALVE = /^P[RS]V/;

/** A row of a section that refers to nodes and links, which may not have come yet. */
interface HeldRow {
  words: string[];
  line: number;
}

export async function readEpanet(text: Text, sink: Sink): Promise<void> {
  const reader = new ModelReader(sink);
  let readRow: ((words: string[]) => void) | undefined;
  let ended = false;
  await forEachLine(text, sink.position, (line) => {
    if (ended) return;
    if (line[0] === "[") {
      ended = /^\[END\]/i.test(line);
      readRow = reader.section(line.slice(1, 5).toUpperCase());
    } else if (readRow) {
      const words = [...line.matchAll(WORD)].flatMap(([word, quoted]) => (word[0] === ";" ? [] : (quoted ?? word)));
      if (words.length > 0) readRow(words);
    }
  });
  reader.finish();
}

class ModelReader {
  private readonly nodes: NodeList;
  /** Numbered as the links are. */
  private readonly linkIds = new Interner();
  private readonly states = new LinkStates();
  private readonly oneWay: number[] = [];
  private readonly speedPatterns: [link: number, pattern: string][] = [];
  private readonly supply: string[] = [];
  private readonly demands: number[] = [];
  private readonly held = new Map<string, HeldRow[]>(
    ["DEMA", "STAT", "CONT", "RULE", "PATT", "COOR", "OPTI", "TIME", "BACK"].map((section) => [section, []]),
  );

  constructor(private readonly sink: Sink) {
    this.nodes = new NodeList(sink);
  }

  section(name: string): ((words: string[]) => void) | undefined {
    const { sink } = this;
    const node = NODE_SECTIONS.get(name);
    const kind = node ?? LINK_SECTIONS.get(name);
    if (kind) {
      const write = rowWriter(node ? sink.nodes : sink.links, ["type", ...kind.columns]);
      return (words) => {
        const row = node ? this.#addNode(kind.type, words) : this.#addLink(kind.type, words);
        write(row, [kind.type, ...words.slice(node ? 1 : 3)]);
      };
    }
    const rows = this.held.get(name);
    return rows && ((words) => rows.push({ words, line: sink.position.line }));
  }

  finish(): void {
    const { sink, nodes } = this;
    if (nodes.declared.count === 0) {
      throw new Fault("there are no [JUNCTIONS], [RESERVOIRS] or [TANKS], so this is no EPANET model", "none");
    }
    if (this.linkIds.count === 0)
      throw new Fault("there are no [PIPES], [PUMPS] or [VALVES]. The file may be cut short");
    nodes.finish();
    this.#readStatuses();
    this.#readSpeedPatterns();
    this.#readControls();
    this.#readRules();
    this.#reportStates();
    this.#readDemands();
    for (const [id, x, y] of this.#rowsOf("COOR")) {
      const vertex = nodes.declared.vertexOf(id);
      if (vertex >= 0) sink.place(vertex, Number(x), Number(y));
    }
    const unit = this.#unitsIn("OPTI") ?? "GPM";
    const supply = this.supply.length > 0 ? this.supply : undefined;
    sink.declare({
      listing: "distinct",
      coordinateSystem: this.#unitsIn("BACK") === "DEGREES" ? "geographic" : "plane",
      supply,
      weights: Float64Array.from(this.demands, (value) => Math.max(0, value)),
      unit,
      vertexNoun: "node",
      supplyNotice:
        `${supply ? "Reservoirs and tanks are the supply. " : ""}` +
        `A junction weighs its base demand in ${unit}, or 0 if that is negative.`,
    });
  }

  #addNode(type: string, [id, , demand = "0"]: string[]): number {
    const vertex = this.nodes.addNode(id, this.sink.position.line);
    if (vertex < this.demands.length) throw new Fault(`the node ${show(id)} is listed twice`);
    this.demands.push(type === "junction" ? finiteNumber(demand, "the demand") : 0);
    if (type !== "junction") this.supply.push(id);
    return vertex;
  }

  #addLink(type: string, [id, source, target, ...values]: string[]): number {
    const link = this.nodes.addEdge(source, target, this.sink.position.line);
    if (this.linkIds.add(id) !== link) throw new Fault(`the link ${show(id)} is listed twice`);
    this.sink.setId(link, id);
    const equipment = type === "valve" ? (values[1] ?? "").toUpperCase() : type;
    this.states.add(equipment);
    const after = (keyword: RegExp): string | undefined =>
      values.find((_, at) => at % 2 && keyword.test(values[at - 1]));
    // A pipe's status may have a minor loss before it, or stand in its place.
    const status =
      type === "pipe" ? values.find((word) => /^close/i.test(word)) : type === "pump" ? after(/^spee/i) : values[2];
    // The setting of a general-purpose valve is the id of a curve.
    if (status !== undefined && equipment !== "GPV") this.states.setInitial(link, status);
    const pattern = type === "pump" ? after(/^patt/i) : undefined;
    if (pattern !== undefined) this.speedPatterns.push([link, pattern]);
    const isCheckValve = type === "pipe" && values.some((word) => /^cv/i.test(word));
    if (type === "pump" || isCheckValve || ONE_WAY_VALVE.test(equipment)) this.oneWay.push(link);
    return link;
  }

  /** Moves the position along with the rows, so that a fault gets its line. */
  *#rowsOf(section: string): Generator<string[]> {
    for (const { words, line } of this.held.get(section)!) {
      this.sink.position.line = line;
      yield words;
    }
  }

  #unitsIn(section: string): string | undefined {
    const rows = [...this.#rowsOf(section)].filter((words) => /^units [a-z]+$/i.test(words.join(" ")));
    return rows.at(-1)?.[1].toUpperCase();
  }

  #linkCalled(id = "", what: string): number {
    const link = this.linkIds.vertexOf(id);
    if (link < 0) throw new Fault(`there is ${what} for ${show(id)}, which is no link's id`);
    return link;
  }

  #readStatuses(): void {
    for (const words of this.#rowsOf("STAT")) {
      if (words.length !== 2) throw new Fault(`expected a link and its status, got ${show(words.join(" "))}`);
      this.states.setInitial(this.#linkCalled(words[0], "a status"), words[1]);
    }
  }

  /** As in `LINK 9 CLOSED AT TIME 0`. One for a link that the model lacks changes nothing. */
  #readControls(): void {
    const start = [...this.#rowsOf("TIME")].filter(([keyword]) => /^star/i.test(keyword)).at(-1);
    const clockAtStart = start ? hoursOf(start.slice(2)) : 0;
    for (const [, id = "", value = "", ...condition] of this.#rowsOf("CONT")) {
      const link = this.linkIds.vertexOf(id);
      if (link < 0 || /^disabled/i.test(condition.at(-1) ?? "")) continue;
      if (actsAtStart(condition, clockAtStart)) this.states.setAtStart(link, value);
      else this.states.setLater(link, value);
    }
  }

  /** A rule's actions, such as `THEN PUMP 9 STATUS IS OPEN`, follow its conditions, and DISABLED may follow them. */
  #readRules(): void {
    let inActions = false;
    const rules: HeldRow[][] = [[]];
    for (const row of this.held.get("RULE")!) {
      const keyword = row.words[0].toUpperCase();
      if (keyword !== "AND") inActions = keyword === "THEN" || keyword === "ELSE";
      if (keyword === "RULE") rules.push([]);
      else if (keyword === "DISABLED") rules.at(-1)!.length = 0;
      else if (inActions) rules.at(-1)!.push(row);
    }
    for (const { words, line } of rules.flat()) {
      this.sink.position.line = line;
      const link = this.linkIds.vertexOf(words[2] ?? "");
      if (link >= 0) this.states.setLater(link, words.at(-1)!);
    }
  }

  /** A pattern overrides a pump's initial status, and the pump stands still while it is 0. */
  #readSpeedPatterns(): void {
    const started = new Set<number>();
    for (const [id, ...speeds] of this.#rowsOf("PATT")) {
      for (const [link, pattern] of this.speedPatterns) {
        if (pattern !== id || speeds.length === 0) continue;
        if (!started.has(link)) this.states.setAtStart(link, speeds[0]);
        started.add(link);
        speeds.forEach((speed) => this.states.setLater(link, speed));
      }
    }
  }

  #reportStates(): void {
    const { sink, states, linkIds, oneWay } = this;
    const status = sink.links.column("status");
    for (let link = 0; link < linkIds.count; link++) status?.setNumber(link, +states.isEverOpen(link));
    oneWay.forEach((link) => sink.setOneWay(link));
    const count = oneWay.filter((link) => sink.options.allRows || states.isEverOpen(link)).length;
    if (count > 0) {
      const kinds = "pumps, check valves, and pressure-reducing and -sustaining valves";
      sink.notice("one-way-links", `${counted(count, "link is", "links are")} one-way, as ${kinds} are.`);
    }
    const { switched } = states;
    if (switched.length === 0 || sink.options.allRows) return;
    const ids = switched.map((link) => linkIds.nameOf(link));
    const links = counted(ids.length, "link counts as open", "links count as open");
    const text = `${links}, but may be closed at times by a control, a rule or a setting: ${listed(ids, 5)}.`;
    sink.doubt("controlled-links", text, { data: { ids }, weaker: () => ({ links: switched }) });
  }

  /** A junction's first row in [DEMANDS] replaces its demand in [JUNCTIONS], and the others add to it. */
  #readDemands(): void {
    const { demands } = this;
    const supply = new Set(this.supply);
    const replaced = new Set<number>();
    for (const [id, demand] of this.#rowsOf("DEMA")) {
      const vertex = this.nodes.declared.vertexOf(id);
      if (vertex < 0 && /^mult/i.test(id)) continue;
      if (vertex < 0) throw new Fault(`there is a demand at ${show(id)}, which is no node's id`);
      // EPANET ignores a demand at a reservoir or a tank.
      if (supply.has(id)) continue;
      demands[vertex] = (replaced.has(vertex) ? demands[vertex] : 0) + finiteNumber(demand, "the demand");
      replaced.add(vertex);
    }
    const column = this.sink.nodes.column("demand");
    demands.forEach((value, vertex) => column?.setNumber(vertex, value));
  }
}
