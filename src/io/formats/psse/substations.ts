/**
 * Node-breaker data: open breakers can part a bus into sections, or leave a piece of equipment connected to nothing.
 */
import { show } from "../../../errors";
import { Fault } from "../../errors";
import type { RawRecord, Substation } from "./records";

/** The nodes of one bus that closed breakers join. */
interface BusSection {
  bus: string;
  /** Keys of the equipment that ends here. */
  terminals: string[];
  isCoupled: boolean;
}

/** A closed breaker between the nodes of two buses. */
interface Coupler {
  id: string;
  ends: [string, string];
  line: number;
}

export interface Switching {
  /** By `terminalKey`: the name of the vertex at which the equipment ends, or `undefined` if it is switched off. */
  vertexAt: Map<string, string | undefined>;
  /** The sections that need a vertex beside that of their bus. */
  sections: { name: string; bus: string }[];
  couplers: Coupler[];
}

/**
 * Names one end of a piece of equipment: its bus, its type's letter in the terminal data, its other buses and its id.
 */
export function terminalKey(bus: string, type: string, others: string[], id: string): string {
  // Lines and two-winding transformers share their circuit ids, and writers differ in the letter.
  const letter = type === "2" ? "B" : type;
  // A FACTS device is known by its name alone.
  return [bus, letter, ...(type === "A" ? [] : [...others].sort()), id || "1"].join(" ");
}

export function busName(field = ""): string {
  // A minus sign marks the end at which a branch is metered.
  return /^[+-]?\d+$/.test(field) ? String(Math.abs(Number(field))) : field;
}

export function switchingOf(substations: Substation[]): Switching {
  const switching: Switching = { vertexAt: new Map(), sections: [], couplers: [] };
  for (const substation of substations) addSubstation(substation, switching);
  return switching;
}

function addSubstation({ header, nodes, switches, terminals }: Substation, switching: Switching): void {
  const byNumber = new Map(nodes.map((node) => [node.fields[0], node]));
  const nodeAt = ({ fields, line }: RawRecord, at: number): RawRecord => {
    const node = byNumber.get(fields[at]);
    if (!node) throw new Fault(`the substation has no node ${show(fields[at] ?? "")}`, line);
    return node;
  };
  const busOf = (node: RawRecord): string => busName(node.fields[2]);
  const isLive = (node: RawRecord): boolean => node.fields[3] !== "0";
  const closed = switches
    .map((record) => ({ record, from: nodeAt(record, 0), to: nodeAt(record, 1) }))
    .filter(({ record, from, to }) => Number(record.fields[5] || 1) > 0 && isLive(from) && isLive(to));

  const sectionOf = new Map<RawRecord, BusSection>();
  const neighbours = new Map(nodes.map((node) => [node, [] as RawRecord[]]));
  for (const { from, to } of closed.filter(({ from, to }) => busOf(from) === busOf(to))) {
    neighbours.get(from)!.push(to);
    neighbours.get(to)!.push(from);
  }
  for (const start of nodes) {
    if (sectionOf.has(start)) continue;
    const section: BusSection = { bus: busOf(start), terminals: [], isCoupled: false };
    const reached = new Set([start]);
    for (const node of reached) {
      sectionOf.set(node, section);
      for (const next of neighbours.get(node)!) reached.add(next);
    }
  }

  for (const record of terminals) {
    const [bus, , type, ...rest] = record.fields;
    const others = rest
      .slice(0, -1)
      .map(busName)
      .filter((other) => Number(other) > 0);
    const key = terminalKey(busName(bus), (type ?? "").toUpperCase(), others, rest.at(-1) ?? "");
    const node = nodeAt(record, 1);
    switching.vertexAt.set(key, undefined);
    if (isLive(node)) sectionOf.get(node)!.terminals.push(key);
  }
  const couplers = closed.filter(({ from, to }) => busOf(from) !== busOf(to));
  for (const { from, to } of couplers) sectionOf.get(from)!.isCoupled = sectionOf.get(to)!.isCoupled = true;

  const names = nameSections([...new Set(sectionOf.values())], switching);
  for (const { record, from, to } of couplers) {
    const id = `switch:${header.fields[0]}:${record.fields[0]}-${record.fields[1]}-${record.fields[2] || 1}`;
    const ends = [from, to].map((node) => names.get(sectionOf.get(node)!)!) as [string, string];
    switching.couplers.push({ id, ends, line: record.line });
  }
}

/** The busiest section of a bus keeps its number. Another one joins nothing if only one thing ends there. */
function nameSections(sections: BusSection[], switching: Switching): Map<BusSection, string> {
  const names = new Map<BusSection, string>();
  const counts = new Map<string, number>();
  for (const section of sections.sort((a, b) => b.terminals.length - a.terminals.length)) {
    const { bus, terminals, isCoupled } = section;
    const count = (counts.get(bus) ?? 0) + 1;
    if (count > 1 && terminals.length < 2 && !isCoupled) continue;
    counts.set(bus, count);
    const name = count === 1 ? bus : `${bus}:${count}`;
    if (count > 1) switching.sections.push({ name, bus });
    names.set(section, name);
    for (const key of terminals) switching.vertexAt.set(key, name);
  }
  return names;
}
