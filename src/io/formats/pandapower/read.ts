/** A pandapower network: its buses, what is connected to them, and its switches. */
import { show } from "../../../errors";
import { truthOf } from "../../../network/values";
import { option, say } from "../../../wording";
import { counted } from "../../../words";
import { Fault } from "../../errors";
import type { Sink } from "../../store/sink";
import type { Text } from "../../text/lines";
import { Grid } from "../grid";
import { type DataFrame, Element, membersOf, readFrames } from "./frames";

/** The columns of each table's buses, and what the `et` of a switch calls the table. */
const BRANCHES = [
  { table: "line", ends: ["from_bus", "to_bus"], switchType: "l" },
  { table: "trafo", ends: ["hv_bus", "lv_bus"], switchType: "t" },
  { table: "trafo3w", ends: ["hv_bus", "mv_bus", "lv_bus"], switchType: "t3" },
  { table: "impedance", ends: ["from_bus", "to_bus"] },
  { table: "tcsc", ends: ["from_bus", "to_bus"] },
];
const PHASES = ["p_a_mw", "p_b_mw", "p_c_mw"];
/** The columns that add up to each table's power. */
const LOADS = { load: ["p_mw"], asymmetric_load: PHASES, ward: ["ps_mw", "pz_mw"], xward: ["ps_mw", "pz_mw"] };
const STATIC_GENERATORS = { sgen: ["p_mw"], asymmetric_sgen: PHASES };
const DC_LINES = ["dcline", "line_dc", "vsc", "b2b_vsc"];
const TABLES = new Set([
  ..."bus bus_geodata switch ext_grid gen motor".split(" "),
  ...BRANCHES.map(({ table }) => table),
  ...Object.keys({ ...LOADS, ...STATIC_GENERATORS }),
  ...DC_LINES,
]);
/** Columns of branches that are no attributes, since each link gets a `status` and an `element` of its own. */
const RESOLVED = /^(?:status|in_service|closed|element|geo)$/i;

export async function readPandapower(text: Text, sink: Sink): Promise<void> {
  const frames = await readFrames(text, TABLES, sink.position);
  if (!frames.has("bus")) throw new Fault(`there is no table "bus", so this is no pandapower network`, "none");
  new NetReader(frames, sink).read();
}

class NetReader {
  private readonly grid: Grid;

  constructor(
    private readonly frames: Map<string, DataFrame>,
    private readonly sink: Sink,
  ) {
    this.grid = new Grid(sink);
  }

  read(): void {
    this.#readBuses();
    this.#readLoads();
    this.#readGenerators();
    this.#readBranches();
    this.#noteParallelSystems();
    if (DC_LINES.some((table) => this.frames.get(table)?.data.length)) this.grid.leaveOut("DC lines");
    this.grid.finish({
      supply: "External grids and slack generators are the supply.",
      load: "its loads that are in service, in MW as scaled",
      deadBuses: "in_service=false",
    });
  }

  *#elements(table: string): Generator<Element> {
    const frame = this.frames.get(table);
    if (!frame) return;
    this.sink.position.line = frame.line;
    for (const [row, cells] of frame.data.entries())
      yield new Element(table, String(frame.index[row]), frame.columns, cells);
  }

  #inService(table: string): Element[] {
    return [...this.#elements(table)].filter((element) => element.flag("in_service"));
  }

  #busOf(element: Element, column = "bus"): number {
    return this.grid.busCalled(String(element.number(column)));
  }

  #readBuses(): void {
    const { grid, sink } = this;
    for (const element of this.#elements("bus")) {
      const bus = grid.addBus(element.index, element.flag("in_service"));
      element.handOver(sink.nodes, bus, /^geo$/);
      const { coordinates } = membersOf(element.get("geo"));
      if (Array.isArray(coordinates)) sink.place(bus, Number(coordinates[0] ?? NaN), Number(coordinates[1] ?? NaN));
    }
    // Before version 3 the positions have a table of their own, which may outlive a bus.
    for (const element of this.#elements("bus_geodata")) {
      if (!grid.hasBus(element.index)) continue;
      sink.place(grid.busCalled(element.index), Number(element.get("x")), Number(element.get("y")));
    }
  }

  #readLoads(): void {
    for (const [table, columns] of Object.entries(LOADS)) {
      for (const load of this.#inService(table)) this.grid.addLoad(this.#busOf(load), load.power(columns));
    }
    for (const motor of this.#inService("motor")) {
      const share = motor.number("loading_percent", 100) / (motor.number("efficiency_percent", 100) || 100);
      this.grid.addLoad(this.#busOf(motor), motor.power(["pn_mech_mw"]) * share);
    }
  }

  #readGenerators(): void {
    const { grid } = this;
    for (const source of this.#inService("ext_grid")) {
      grid.addGenerator(this.#busOf(source), 0, true);
      grid.addReference(this.#busOf(source), true);
    }
    for (const generator of this.#inService("gen")) {
      const output = generator.power(["p_mw"]);
      const isSlack = truthOf(String(generator.get("slack"))) === true;
      grid.addGenerator(this.#busOf(generator), output, isSlack || output > 0 || generator.number("max_p_mw", 1) > 0);
      if (isSlack) grid.addReference(this.#busOf(generator), true);
    }
    for (const [table, columns] of Object.entries(STATIC_GENERATORS)) {
      for (const generator of this.#inService(table))
        grid.addGenerator(this.#busOf(generator), generator.power(columns), false);
    }
  }

  #readBranches(): void {
    const { grid } = this;
    const openAt = this.#openSwitches();
    for (const { table, ends } of BRANCHES) {
      for (const branch of this.#elements(table)) {
        const inService = branch.flag("in_service") && branch.number("parallel", 1) > 0;
        const buses = ends.map((column) => this.#busOf(branch, column));
        const open = openAt.get(branch.id) ?? [];
        // A switch that names the branch opens it, even if the switch stands at none of its buses.
        const isOn = inService && open.every((bus) => buses.length === 3 && buses.includes(bus));
        const windings = buses.map((bus) => ({ bus, isClosed: isOn && !open.includes(bus) }));
        if (buses.length === 3)
          for (const link of grid.addThreeWinding(branch.id, windings)) this.#describe(link, branch);
        else this.#describe(grid.addBranch(branch.id, buses[0], buses[1], isOn), branch);
      }
    }
    for (const coupler of this.#elements("switch")) {
      if (coupler.get("et") !== "b") continue;
      const [from, to] = [this.#busOf(coupler), this.#busOf(coupler, "element")];
      this.#describe(grid.addBranch(coupler.id, from, to, coupler.flag("closed")), coupler);
    }
  }

  /** pandapower can only switch all the systems of an element together, so they count as one unless the user asks. */
  #noteParallelSystems(): void {
    const branches = BRANCHES.flatMap(({ table }) => this.#inService(table));
    const count = branches.filter((branch) => branch.number("parallel", 1) > 1).length;
    if (count === 0 || this.sink.options.count !== undefined) return;
    const fact = `${counted(count, "branch stands", "branches stand")} for several parallel systems, but each counts once.`;
    this.sink.notice("unread-count", say`${fact} Pass ${option("count", "parallel")} if they fail separately.`);
  }

  /** The buses at which each branch is switched off, by its id. */
  #openSwitches(): Map<string, number[]> {
    const openAt = new Map<string, number[]>();
    for (const each of this.#elements("switch")) {
      const type = each.get("et");
      if (type === "b" || each.flag("closed")) continue;
      const table = BRANCHES.find(({ switchType }) => type !== undefined && switchType === type)?.table;
      if (!table) throw new Fault(`expected b, l, t or t3 as the et of ${each.id}, got ${show(type ?? null)}`);
      const id = `${table}:${each.number("element")}`;
      openAt.set(id, [...(openAt.get(id) ?? []), this.#busOf(each)]);
    }
    return openAt;
  }

  #describe(link: number, element: Element): void {
    this.sink.links.column("element")?.set(link, element.table);
    element.handOver(this.sink.links, link, RESOLVED);
  }
}
