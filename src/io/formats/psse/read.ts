/** A PSS/E case in the RAW format, versions 30 to 35. */
import { option, say } from "../../../wording";
import { counted, listed } from "../../../words";
import { Fault } from "../../errors";
import type { Sink } from "../../store/sink";
import type { Text } from "../../text/lines";
import { BusType, Grid, type Terminal } from "../grid";
import { finiteNumber } from "../numbers";
import { rowWriter } from "../rows";
import { type RawCase, type RawRecord, readRecords, type SectionName } from "./records";
import { busName, type Switching, switchingOf, terminalKey } from "./substations";

const DC_SECTIONS = ["two-terminal DC", "VSC DC", "multi-terminal DC"] as const;
/** By a three-winding transformer's status: the one winding that is out of service, from 0. */
const OPEN_WINDING = [undefined, undefined, 1, 2, 0];

export async function readPsse(text: Text, sink: Sink): Promise<void> {
  new CaseReader(await readRecords(text, sink.position), sink).read();
}

/** The number in a field, or its default. */
function numberAt(fields: string[], at: number, what: string, fallback = 0): number {
  // Fortran writes its exponents with a D.
  return finiteNumber(fields[at]?.replace(/(?<=[\d.])d/i, "e") || fallback, what);
}

class CaseReader {
  private readonly grid: Grid;
  private readonly switching: Switching;
  private readonly swingBuses = new Set<string>();
  /** A link at each vertex. */
  private readonly linkAt = new Map<number, number>();
  /** The links of each piece of equipment, by its buses and its id. */
  private readonly linksOf = new Map<string, number[]>();
  /** Equipment whose buses and id a later record has too. */
  private readonly replaced = { ids: [] as string[], links: [] as number[] };
  private readonly describeLink: (link: number, values: string[]) => void;

  constructor(
    private readonly raw: RawCase,
    private readonly sink: Sink,
  ) {
    this.grid = new Grid(sink);
    this.switching = switchingOf(raw.substations);
    this.describeLink = rowWriter(sink.links, ["element", "ckt", "name", "r", "x", "rateA", "length"]);
  }

  read(): void {
    const { grid, raw } = this;
    this.#readBuses();
    this.#readLoads();
    this.#readGenerators();
    this.#readBranches();
    this.#doubtRepeats();
    this.#doubtTappedLines();
    if (DC_SECTIONS.some((name) => raw.sections[name]?.length)) grid.leaveOut("DC lines");
    grid.finish({
      supply: "The swing buses are the supply.",
      load: "its loads that are in service, in MW at nominal voltage",
      deadBuses: `type=${BusType.Isolated}`,
    });
  }

  /** Moves the position along with the records, so that a fault or a link gets its line. */
  *#fieldsOf(records: SectionName | RawRecord[]): Generator<string[]> {
    for (const { fields, line } of typeof records === "string" ? (this.raw.sections[records] ?? []) : records) {
      this.sink.position.line = line;
      yield fields;
    }
  }

  #readBuses(): void {
    const { grid, sink, raw, switching } = this;
    const shunt = raw.version === 30 ? ["GL", "BL"] : [];
    const describe = rowWriter(sink.nodes, ["bus", "name", "baseKV", "type", ...shunt, "area", "zone"]);
    const described = new Map<string, string[]>();
    const addBus = (name: string, fields: string[]): void => {
      describe(grid.addBus(name, Number(fields[3]) !== BusType.Isolated), fields);
      described.set(name, fields);
    };
    for (const fields of this.#fieldsOf("bus")) {
      const name = String(finiteNumber(fields[0], "the bus number"));
      addBus(name, fields);
      if (numberAt(fields, 3, "the bus type", 1) === BusType.Reference) this.swingBuses.add(name);
    }
    for (const { name, bus } of switching.sections) addBus(name, described.get(bus) ?? []);
    if (switching.sections.length > 0) {
      const names = switching.sections.map(({ name }) => name);
      sink.notice("split-buses", `Open breakers split buses, whose further sections are ${listed(names, 5)}.`);
    }
    for (const { header, nodes } of raw.substations) {
      const [latitude, longitude] = header.fields.slice(2, 4).map(Number);
      if (!latitude && !longitude) continue;
      sink.declare({ coordinateSystem: "geographic" });
      for (const [, , bus] of this.#fieldsOf(nodes)) {
        if (described.has(busName(bus))) sink.place(grid.busCalled(busName(bus)), longitude, latitude);
      }
    }
  }

  /**
   * Where the equipment ends that has these buses and this id. `type` is its letter in a substation's terminal data.
   */
  #terminals(type: string, busFields: string[], id = ""): Terminal[] {
    const { vertexAt } = this.switching;
    const buses = busFields.map(busName);
    return buses.map((bus, end) => {
      const others = buses.filter((_, other) => other !== end);
      const key = vertexAt.size > 0 ? terminalKey(bus, type, others, id) : "";
      const vertex = vertexAt.has(key) ? vertexAt.get(key) : bus;
      return { bus: this.grid.busCalled(vertex ?? bus), isClosed: vertex !== undefined };
    });
  }

  #readLoads(): void {
    const addLoad = (type: string, fields: string[], powers: number[]): void => {
      const [{ bus, isClosed }] = this.#terminals(type, [fields[0]], fields[1]);
      const power = powers.reduce((sum, at) => sum + numberAt(fields, at, "the load"), 0);
      if (isClosed && numberAt(fields, 2, "the status", 1) > 0) this.grid.addLoad(bus, power);
    };
    // A load has parts of constant power, constant current and constant admittance.
    for (const fields of this.#fieldsOf("load")) addLoad("L", fields, [5, 7, 9]);
    for (const fields of this.#fieldsOf("induction machine")) {
      if (this.grid.hasBus(busName(fields[0]))) addLoad("I", fields, [13]);
      else this.sink.notice("stray-machines", "Induction machines at buses that the case does not list are left out.");
    }
  }

  #readGenerators(): void {
    const { grid, swingBuses } = this;
    const statusAt = this.raw.version >= 35 ? 15 : 14;
    const idle = new Set(swingBuses);
    // PSS/E ignores the machines at a bus of type 1.
    const loadBuses = new Set(
      this.raw.sections.bus!.flatMap(({ fields }) => (Number(fields[3] || 1) === 1 ? busName(fields[0]) : [])),
    );
    for (const fields of this.#fieldsOf("generator")) {
      const name = busName(fields[0]);
      const [{ bus, isClosed }] = this.#terminals("M", [name], fields[1]);
      if (!isClosed || numberAt(fields, statusAt, "the status", 1) <= 0 || loadBuses.has(name)) continue;
      const output = numberAt(fields, 2, "the output");
      grid.addGenerator(bus, output, output > 0 || numberAt(fields, statusAt + 2, "the most output", 9999) > 0);
      if (swingBuses.has(name)) grid.addReference(bus, true);
      idle.delete(name);
    }
    for (const name of idle) grid.addReference(grid.busCalled(name), false);
  }

  #readBranches(): void {
    const isRecent = this.raw.version >= 34;
    for (const fields of this.#fieldsOf("branch")) {
      const [from, to, circuit, r, x] = fields;
      const statusAt = isRecent ? 23 : 13;
      // Version 31 put the metered end between the status and the length.
      const length = fields[statusAt + (this.raw.version === 30 ? 1 : 2)];
      const values = ["line", circuit, isRecent ? fields[6] : "", r, x, fields[isRecent ? 7 : 6], length];
      this.#addBranch("B", [from, to], circuit, numberAt(fields, statusAt, "the status", 1), values);
    }
    for (const fields of this.#fieldsOf("system switching device")) {
      const [from, to, circuit, x, rate] = fields;
      const values = ["switch", circuit, fields[20], "", x, rate];
      this.#addBranch("B", [from, to], circuit, numberAt(fields, 16, "the status", 1), values);
    }
    for (const fields of this.#fieldsOf("transformer")) {
      const buses = fields.slice(0, Number(fields[2] || 0) === 0 ? 2 : 3);
      const values = ["transformer", fields[3], fields[10]];
      this.#addBranch(String(buses.length), buses, fields[3], numberAt(fields, 11, "the status", 1), values);
    }
    for (const fields of this.#fieldsOf("FACTS")) {
      const [name, from, to] = fields;
      if (Number(to || 0) !== 0)
        this.#addBranch("A", [from, to], name, numberAt(fields, 3, "the mode", 1), ["facts", "", name]);
    }
    for (const { id, ends, line } of this.switching.couplers) {
      this.sink.position.line = line;
      const [from, to] = ends.map((name) => this.grid.busCalled(name));
      this.describeLink(this.grid.addBranch(id, from, to, true), ["switch"]);
    }
  }

  #addBranch(type: string, buses: string[], circuit: string | undefined, status: number, values: string[]): void {
    const { grid } = this;
    if (buses.length < 2 || !buses[1]) throw new Fault("the second bus is missing");
    const id = [...buses.map(busName), circuit || "1"].join("-");
    const ends = this.#terminals(type, buses, circuit);
    const openWinding = ends.length === 3 ? OPEN_WINDING[status] : undefined;
    ends.forEach((end, at) => (end.isClosed &&= status > 0 && at !== openWinding));
    const [from, to] = ends;
    const links =
      ends.length === 3
        ? grid.addThreeWinding(id, ends)
        : [grid.addBranch(id, from.bus, to.bus, from.isClosed && to.isClosed)];
    for (const link of links) this.describeLink(link, values);
    if (status > 0) for (const { bus } of ends) this.linkAt.set(bus, links[0]);
    const key = terminalKey("", type, buses.map(busName), circuit ?? "");
    const earlier = this.linksOf.get(key);
    this.linksOf.set(key, links);
    if (!earlier) return;
    this.replaced.ids.push(id);
    this.replaced.links.push(...earlier);
  }

  /** PSS/E keeps only the last of such records, but other programs write a double circuit that way. */
  #doubtRepeats(): void {
    const { ids, links } = this.replaced;
    if (ids.length === 0 || this.sink.options.parallel !== undefined) return;
    const fact = `${counted(ids.length, "record has", "records have")} the buses and the circuit id of another`;
    const remedy = say`Pass ${option("parallel", "keep")} if each is a circuit of its own.`;
    const wording = say`${fact}: ${listed(ids, 5)}. Each counts, but PSS/E would keep only the last. ${remedy}`;
    this.sink.doubt("repeated-records", wording, { forbidsPass: true, data: { ids }, weaker: () => ({ links }) });
  }

  /** The sections of a multi-section line trip together, so what is tapped off between them has only one feed. */
  #doubtTappedLines(): void {
    const { grid, linkAt } = this;
    const tapped: string[] = [];
    const links: number[] = [];
    for (const fields of this.#fieldsOf("multi-section line")) {
      const between = fields.slice(this.raw.version === 30 ? 3 : 4).map(busName);
      const tap = between.find((name) => grid.hasBus(name) && grid.hasInjection(grid.busCalled(name)));
      if (tap === undefined || !linkAt.has(grid.busCalled(tap))) continue;
      tapped.push(tap);
      links.push(linkAt.get(grid.busCalled(tap))!);
    }
    if (tapped.length === 0) return;
    const text = `Each section of a multi-section line counts as a link, but they trip together, which cuts off ${listed(tapped, 5)}.`;
    this.sink.doubt("tapped-lines", text, { weaker: () => ({ links }) });
  }
}
