/** A MATPOWER case, version 1 or 2 (CASEFORMAT in MATPOWER). It is MATLAB code, of which only the matrices are read. */
import { Fault } from "../errors";
import { counted } from "../../words";
import type { Sink } from "../store/sink";
import { NodeList } from "../store/node-list";
import type { Text } from "../text/lines";
import { type MatlabVisitor, readMatlab } from "./matlab";
import { finiteNumber, rowWriter } from "./rows";

const BUS_COLUMNS = "bus_i type Pd Qd Gs Bs area Vm Va baseKV zone Vmax Vmin".split(" ");
const BRANCH_COLUMNS = "fbus tbus r x b rateA rateB rateC ratio angle status angmin angmax".split(" ");
const STATUS = BRANCH_COLUMNS.indexOf("status");
/** Matrices of links that are no part of the AC network. */
const OTHER_LINKS = new Set(["dcline", "branchdc", "line3p", "xfmr3p"]);
/** Columns that code may change without changing the network, by their numbers and by MATPOWER's names for them. */
const HARMLESS = {
  bus: /^(?:[3-9]|1\d|[PQ]D|[GB]S|BUS_AREA|V(?:M|A|MAX|MIN)|BASE_KV|ZONE)$/,
  branch: /^(?:[3-9]|1[02-9]|BR_[RXB]|RATE_[ABC]|TAP|SHIFT|ANG(?:MIN|MAX))$/,
};

const enum BusType {
  Reference = 3,
  Isolated = 4,
}

export async function readMatpower(text: Text, sink: Sink): Promise<void> {
  const reader = new CaseReader(sink);
  await readMatlab(text, sink.position, reader);
  reader.finish();
}

class CaseReader implements MatlabVisitor {
  private readonly nodes: NodeList;
  private readonly read = new Set<string>();
  private readonly references: string[] = [];
  private readonly isolated = new Set<number>();
  private loads: number[] = [];
  private changesLoads = false;

  constructor(private readonly sink: Sink) {
    this.nodes = new NodeList(sink);
  }

  matrix(name: string): ((cells: string[]) => void) | undefined {
    const { sink } = this;
    if (OTHER_LINKS.has(name))
      return () => sink.notice("other-links", `The links in mpc.${name} are left out: only branches count.`);
    if (name === "bus_name") {
      let bus = 0;
      return (cells) => cells.forEach((cell) => sink.nodes.column("name")?.set(bus++, cell.trim()));
    }
    if (name !== "bus" && name !== "branch") return undefined;
    if (this.read.has(name)) throw runsCode(`"mpc.${name}"`);
    this.read.add(name);
    const write = name === "bus" ? rowWriter(sink.nodes, BUS_COLUMNS) : rowWriter(sink.links, BRANCH_COLUMNS);
    let width: number | undefined;
    return (cells) => {
      width ??= cells.length;
      if (cells.length !== width)
        throw new Fault(`the row has ${counted(cells.length, "value")}, and the first ${width}`);
      write(name === "bus" ? this.#addBus(cells) : this.#addBranch(cells), cells);
    };
  }

  assignment(name: string, index: string | undefined, value: string): void {
    if (name === "mpc" && this.read.size > 0) throw runsCode("the case");
    if (name !== "bus" && name !== "branch") return;
    const columns = /,\s*(\w+|\[[\w\s,]+\])\s*$/.exec(index ?? "")?.[1].match(/\w+/g);
    if (!columns?.every((column) => HARMLESS[name].test(column)) || /^\[\s*\]/.test(value))
      throw runsCode(`"mpc.${name}"`);
    if (name !== "bus" || !columns.some((column) => column === "PD" || column === "3")) return;
    // Distribution cases list kW, and end with a line that divides them by 1e3.
    const [, source, operator, factor] = /^[\w.]+\((:.*)\)\s*([*/])\s*([\d.e+-]+)$/.exec(value) ?? [];
    if (source !== index || !Number(factor)) this.changesLoads = true;
    else this.loads = this.loads.map((load) => (operator === "*" ? load * Number(factor) : load / Number(factor)));
  }

  finish(): void {
    const { sink, nodes, isolated } = this;
    const missing = ["bus", "branch"].find((name) => !this.read.has(name));
    if (missing) throw new Fault(`there is no "mpc.${missing} = [", so this is no whole MATPOWER case`, "none");
    if (nodes.declared.count === 0) throw new Fault("the case has no buses", "none");
    nodes.finish();
    if (isolated.size > 0) {
      const status = sink.links.column("status");
      nodes.links.ends.forEach((bus, at) => isolated.has(bus) && status?.setNumber(at >> 1, 0));
      const buses = counted(isolated.size, "bus is", "buses are");
      sink.notice(
        "isolated-buses",
        `${buses} marked as isolated (type 4). A branch that ends at one is out of service.`,
      );
    }
    sink.declare({ listing: "distinct" });
    sink.declare({ weights: Float64Array.from(this.loads, (load) => Math.max(0, load)) });
    if (this.references.length > 0) sink.declare({ supply: this.references });
    sink.declare({
      supplyNotice:
        `${this.references.length > 0 ? "The reference buses are the supply. " : ""}A bus weighs its load Pd` +
        `${this.changesLoads ? " as listed, before the file's code changes it" : " in MW"}, or 0 if that is negative.`,
      unit: "MW",
      vertexNoun: "bus",
    });
  }

  #addBus([number, type, load]: string[]): number {
    const name = busName(number);
    const bus = this.nodes.addNode(name, this.sink.position.line);
    if (bus < this.loads.length) throw new Fault(`bus ${name} is listed twice`);
    if (finiteNumber(type, "the bus type") === BusType.Reference) this.references.push(name);
    if (Number(type) === BusType.Isolated) this.isolated.add(bus);
    this.loads.push(finiteNumber(load, "the load Pd"));
    return bus;
  }

  #addBranch(cells: string[]): number {
    const link = this.nodes.addEdge(busName(cells[0]), busName(cells[1]), this.sink.position.line);
    this.sink.setId(link, String(link + 1));
    cells[STATUS] = finiteNumber(cells[STATUS], "the branch's status, in column 11,") > 0 ? "1" : "0";
    return link;
  }
}

function busName(cell: string | undefined): string {
  return String(finiteNumber(cell, "the bus number"));
}

function runsCode(what: string): Fault {
  return new Fault(
    `code changes ${what} here, and code is not run. ` +
      "Write out its result in MATPOWER with savecase('plain.m', loadcase('case.m'))",
  );
}
