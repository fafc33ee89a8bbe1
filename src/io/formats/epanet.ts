/** An EPANET input file: sections in brackets, in any order (EPANET 2.2 manual, "Input File Format"). */
import { show } from "../../errors";
import { Fault } from "../errors";
import { counted } from "../../words";
import type { Draft } from "../store/draft";
import { NameTable } from "../store/name-table";
import { NodeList } from "../store/node-list";
import { forEachLine, type Text } from "../text/lines";
import { finiteNumber, rowWriter } from "./rows";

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

type ReadRow = (words: string[]) => void;

export async function readEpanet(text: Text, draft: Draft): Promise<void> {
  const reader = new ModelReader(draft);
  let readRow: ReadRow | undefined;
  let ended = false;
  await forEachLine(text, draft, (line) => {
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
  /** A link's number is its place here. */
  private readonly links = new NameTable();
  private readonly supply: string[] = [];
  private readonly demands: number[] = [];
  private readonly inDemands = new Set<number>();
  private readonly valves = new Set<number>();
  private readonly closed = new Set<number>();
  /** The links that a control or a rule can open. */
  private readonly opened = new Set<number>();
  /** Rows that refer to nodes and links, which may not have come yet. */
  private readonly later: { read: ReadRow; words: string[]; line: number }[] = [];
  private inActions = false;
  private units = "GPM";

  constructor(private readonly draft: Draft) {
    this.nodes = new NodeList(draft);
    draft.coordinateSystem = "plane";
  }

  section(name: string): ReadRow | undefined {
    const { draft } = this;
    const node = NODE_SECTIONS.get(name);
    const kind = node ?? LINK_SECTIONS.get(name);
    if (kind) {
      const write = rowWriter(node ? draft.nodes : draft.links, ["type", ...kind.columns]);
      return (words) => {
        const row = node ? this.#addNode(kind.type, words) : this.#addLink(kind.type, words);
        write(row, [kind.type, ...words.slice(node ? 1 : 3)]);
      };
    }
    const read = this.#referringSection(name);
    return read && ((words) => this.later.push({ read, words, line: draft.line }));
  }

  finish(): void {
    const { draft, closed, opened } = this;
    if (this.nodes.declared.count === 0) {
      throw new Fault("there are no [JUNCTIONS], [RESERVOIRS] or [TANKS], so this is no EPANET model", "none");
    }
    if (this.links.count === 0) throw new Fault("there are no [PIPES], [PUMPS] or [VALVES]. The file may be cut short");
    this.nodes.finish();
    for (const { read, words, line } of this.later) {
      draft.line = line;
      read(words);
    }
    const status = draft.links.column("status");
    for (let link = 0; link < draft.edgeCount; link++)
      status?.setNumber(link, +(!closed.has(link) || opened.has(link)));
    const controlled = [...closed].filter((link) => opened.has(link)).length;
    if (controlled > 0) {
      const links = counted(controlled, "link that starts closed counts", "links that start closed count");
      draft.notice(`${links}, as a control or a rule can open ${controlled === 1 ? "it" : "them"}.`);
    }
    const demand = draft.nodes.column("demand");
    this.demands.forEach((value, vertex) => demand?.setNumber(vertex, value));
    draft.listing = "distinct";
    draft.weights = Float64Array.from(this.demands, (value) => Math.max(0, value));
    if (this.supply.length > 0) draft.supply = this.supply;
    draft.supplyNotice =
      `${draft.supply ? "Reservoirs and tanks are the supply. " : ""}` +
      `A junction weighs its base demand in ${this.units}, or 0 if that is negative.`;
  }

  #referringSection(name: string): ReadRow | undefined {
    switch (name) {
      case "DEMA":
        return (words) => this.#addDemand(words);
      case "STAT":
        return (words) => this.#setStatus(words);
      case "CONT":
        return ([, id, status, ...rest]) => rest.at(-1)?.toUpperCase() !== "DISABLED" && this.#control(id, status);
      case "RULE":
        return (words) => this.#readClause(words);
      case "COOR":
        return ([id, x, y]) => {
          const vertex = this.nodes.declared.vertexOf(id);
          if (vertex >= 0) this.draft.place(vertex, Number(x), Number(y));
        };
      case "OPTI":
        return ([option, value]) => /^units$/i.test(option) && /^[a-z]+$/i.test(value ?? "") && (this.units = value);
      case "BACK":
        return (words) => /^units degrees$/i.test(words.join(" ")) && (this.draft.coordinateSystem = "geographic");
    }
    return undefined;
  }

  #addNode(type: string, [id, , demand = "0"]: string[]): number {
    const vertex = this.nodes.addNode(id, this.draft.line);
    if (vertex < this.demands.length) throw new Fault(`the node ${show(id)} is listed twice`);
    this.demands.push(type === "junction" ? finiteNumber(demand, "the demand") : 0);
    if (type !== "junction") this.supply.push(id);
    return vertex;
  }

  #addLink(type: string, [id, source, target, ...values]: string[]): number {
    const link = this.nodes.addEdge(source, target, this.draft.line);
    if (this.links.add(id) !== link) throw new Fault(`the link ${show(id)} is listed twice`);
    this.draft.setId(link, id);
    if (type === "valve") this.valves.add(link);
    const speed = values.findIndex((word) => /^speed$/i.test(word));
    // A pipe's status may have a minor loss before it, whose 0 closes nothing.
    const status =
      type === "pipe" ? values.find((word) => /^closed?$/i.test(word)) : speed >= 0 ? values[speed + 1] : undefined;
    if (status !== undefined && this.#closes(link, status)) this.closed.add(link);
    return link;
  }

  /** A junction's first row in [DEMANDS] replaces its demand in [JUNCTIONS], and the others add to it. */
  #addDemand([id, demand]: string[]): void {
    const vertex = this.nodes.declared.vertexOf(id);
    if (vertex < 0 && /^mult/i.test(id)) return;
    if (vertex < 0) throw new Fault(`there is a demand at ${show(id)}, which is no node's id`);
    this.demands[vertex] = (this.inDemands.has(vertex) ? this.demands[vertex] : 0) + finiteNumber(demand, "the demand");
    this.inDemands.add(vertex);
  }

  #setStatus(words: string[]): void {
    if (words.length !== 2) throw new Fault(`expected a link and its status, got ${show(words.join(" "))}`);
    const link = this.links.vertexOf(words[0]);
    if (link < 0) throw new Fault(`there is a status for ${show(words[0])}, which is no link's id`);
    if (this.#closes(link, words[1])) this.closed.add(link);
    else this.closed.delete(link);
  }

  /** A rule's actions, such as `THEN PUMP 9 STATUS IS OPEN`, follow its conditions. */
  #readClause([keyword, , id, , , status]: string[]): void {
    if (!/^and$/i.test(keyword)) this.inActions = /^(?:then|else)$/i.test(keyword);
    if (this.inActions) this.#control(id, status);
  }

  #control(id = "", status = ""): void {
    const link = this.links.vertexOf(id);
    if (link >= 0 && !this.#closes(link, status)) this.opened.add(link);
  }

  /** 0 closes a pipe and stops a pump. For a valve it is a setting like any other. */
  #closes(link: number, status: string): boolean {
    return /^closed?$/i.test(status) || (!this.valves.has(link) && Number(status) === 0);
  }
}
