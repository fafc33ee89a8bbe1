/** A MATPOWER case, version 1 or 2 (CASEFORMAT in MATPOWER), with the switches that PowerModels adds. */
import { show } from "../../../errors";
import { counted, listed } from "../../../words";
import { Fault } from "../../errors";
import type { Attributes } from "../../store/attributes";
import type { Sink } from "../../store/sink";
import type { Text } from "../../text/lines";
import { BusType, Grid } from "../grid";
import { finiteNumber } from "../numbers";
import { rowWriter } from "../rows";
import { type Cell, isWord, type MatlabMatrix, NumberRow, widthOf } from "./expressions";
import { Script, unfollowedCode } from "./script";
import { forEachStatement } from "./statements";

const COLUMNS = {
  bus: "bus_i type Pd Qd Gs Bs area Vm Va baseKV zone Vmax Vmin".split(" "),
  gen: "bus Pg Qg Qmax Qmin Vg mBase status Pmax".split(" "),
  branch: "fbus tbus r x b rateA rateB rateC ratio angle status angmin angmax".split(" "),
  switch: "fbus tbus psw qsw state thermal_rating status".split(" "),
};
/** Matrices of links that are no part of the AC network. */
const OTHER_LINKS = ["dcline", "branchdc", "line3p", "xfmr3p"];

type MatrixName = keyof typeof COLUMNS;
/** A number in the current row, by the name of its column. */
type NumberIn = (column: string) => number;

export async function readMatpower(text: Text, sink: Sink): Promise<void> {
  const script = new Script(sink.position);
  await forEachStatement(text, sink.position, (code) => script.run(code));
  const mpc = new Case(script, sink);
  const grid = new Grid(sink);
  const busAt = (number: number): number => grid.busCalled(String(number));

  const references: number[] = [];
  const describeBus = mpc.writerOf("bus", sink.nodes);
  mpc.forEachRow("bus", (value, cells) => {
    const bus = grid.addBus(String(value("bus_i")), value("type") !== BusType.Isolated);
    describeBus(bus, cells);
    grid.addLoad(bus, value("Pd"));
    if (value("type") === BusType.Reference) references.push(bus);
  });
  mpc.busNames.forEach((name, bus) => sink.nodes.column("name")?.set(bus, name));

  const running = new Set<number>();
  const generators = mpc.forEachRow("gen", (value, cells) => {
    if (value("status") <= 0) return;
    // Condensers have a Pmax of 0, and so have the loads that MATPOWER lists as generators.
    const isCondenser = Number(cells[COLUMNS.gen.indexOf("Pmax")]) <= 0 && value("Pg") <= 0;
    grid.addGenerator(busAt(value("bus")), value("Pg"), !isCondenser);
    running.add(busAt(value("bus")));
  });
  // A case without any generators says only by its reference buses where the supply is.
  for (const bus of references) grid.addReference(bus, running.has(bus) || generators === 0);

  const describeBranch = mpc.writerOf("branch", sink.links);
  const branches = mpc.forEachRow("branch", (value, cells) => {
    describeBranch(sink.nextLink, cells);
    grid.addBranch(String(sink.nextLink + 1), busAt(value("fbus")), busAt(value("tbus")), value("status") > 0);
  });
  mpc.forEachRow("switch", (value) => {
    const isClosed = value("state") > 0 && value("status") > 0;
    grid.addBranch(`switch:${sink.nextLink - branches + 1}`, busAt(value("fbus")), busAt(value("tbus")), isClosed);
  });

  for (const name of OTHER_LINKS) if (mpc.field(name)?.length) grid.leaveOut(`The links in mpc.${name}`);
  grid.finish({
    supply: "The reference buses are the supply.",
    load: "its load Pd in MW, or 0 if that is negative",
    deadBuses: `type=${BusType.Isolated}`,
  });
}

/** The matrices of the case, as its code leaves them. */
class Case {
  /** "mpc.", as a rule. Version 1 has none. */
  private readonly prefix: string;

  constructor(
    private readonly script: Script,
    private readonly sink: Sink,
  ) {
    const { outputs, variables } = script;
    const buses = ["mpc.bus", ...variables.keys()].find((name) => /(?:^|\.)bus$/.test(name) && variables.has(name));
    this.prefix = outputs?.length === 1 ? `${outputs[0]}.` : (buses ?? "mpc.bus").slice(0, -"bus".length);
    const missing = ["bus", "branch"].map((name) => this.prefix + name).find((name) => !variables.has(name));
    if (missing) throw new Fault(`there is no "${missing} = [", so this is no whole MATPOWER case`, "none");
  }

  field(name: string): MatlabMatrix | undefined {
    return this.script.variables.get(this.prefix + name);
  }

  get busNames(): string[] {
    const cells = this.field("bus_name")?.flatMap((row) => row.cells) ?? [];
    return cells.map((cell) =>
      String(cell)
        .replace(/^(['"])(.*)\1$/, "$2")
        .replaceAll("''", "'")
        .trim(),
    );
  }

  /** Returns the number of rows. It refuses a value that is needed, if code has made it unknown. */
  forEachRow(name: MatrixName, visit: (value: NumberIn, cells: Cell[]) => void): number {
    const variable = this.prefix + name;
    const unknown = (): Fault =>
      unfollowedCode(`code changes "${variable}" here`, this.script.unknownSince.get(variable));
    const matrix = this.script.variables.has(variable) ? this.field(name) : [];
    if (!matrix) throw unknown();
    const width = widthOf(matrix);
    for (const row of matrix) {
      const { cells } = row;
      this.sink.position.line = row.line;
      const word = row instanceof NumberRow ? undefined : cells.find(isWord);
      if (word !== undefined) throw unfollowedCode(`${show(word)} in "${variable}" is no number`);
      if (cells.length !== width) {
        throw new Fault(`the row has ${counted(cells.length, "value")}, and the first ${width}`);
      }
      visit((column) => {
        const cell = cells[COLUMNS[name].indexOf(column)];
        if (Number.isNaN(cell)) throw unknown();
        return Number.isFinite(+cell) ? +cell : finiteNumber(cell, `the ${column} of "${variable}"`);
      }, cells);
    }
    return matrix.length;
  }

  /** Makes attributes of the columns. One that code has made unknown is left out, so that no option can rest on it. */
  writerOf(name: MatrixName, attributes: Attributes): (row: number, cells: Cell[]) => void {
    const matrix = this.field(name) ?? [];
    const computed = matrix.filter((row) => !(row instanceof NumberRow));
    const unknown = COLUMNS[name].filter((_, at) => computed.some(({ cells }) => Number.isNaN(cells[at])));
    const titles = COLUMNS[name].map((title) => (title === "status" || unknown.includes(title) ? undefined : title));
    if (unknown.length > 0) {
      this.sink.notice(
        "unknown-columns",
        `Code that is not followed sets ${listed(unknown)}, so no option can use that.`,
      );
    }
    return rowWriter(attributes, titles);
  }
}
