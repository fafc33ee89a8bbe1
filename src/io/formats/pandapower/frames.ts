/** The tables of a network as pandapower's `to_json` writes them, from version 2 on: each as JSON inside a string. */
import { show } from "../../../errors";
import { truthOf } from "../../../network/values";
import { Fault } from "../../errors";
import type { Attributes } from "../../store/attributes";
import type { Position, Text } from "../../text/lines";
import { parseJson, type Walk } from "../json/parser";
import { type Json, member } from "../json/values";
import { finiteNumber } from "../numbers";

const RESAVE = "Load it in a current pandapower with from_json, and save it again with to_json";

/** A table, as pandas writes it with orient="split". */
export interface DataFrame {
  columns: string[];
  index: unknown[];
  data: unknown[][];
  line: number;
}

/** One row of a table. */
export class Element {
  /** Such as "line:3". */
  readonly id: string;

  constructor(
    readonly table: string,
    readonly index: string,
    private readonly columns: string[],
    private readonly cells: unknown[],
  ) {
    this.id = `${table}:${index}`;
  }

  get(column: string): unknown {
    return this.cells[this.columns.indexOf(column)] ?? undefined;
  }

  number(column: string, fallback?: number): number {
    const value = this.get(column) ?? fallback;
    return finiteNumber(value === undefined ? value : String(value), `the ${column} of ${this.id}`);
  }

  flag(column: string): boolean {
    const truth = truthOf(String(this.get(column)));
    if (truth !== undefined) return truth;
    throw new Fault(`expected true or false as the ${column} of ${this.id}, got ${show(this.get(column) ?? null)}`);
  }

  /** The sum of these columns, scaled. */
  power(columns: string[]): number {
    return this.number("scaling", 1) * columns.reduce((sum, column) => sum + this.number(column, 0), 0);
  }

  handOver(attributes: Attributes, row: number, skipped: RegExp): void {
    this.columns.forEach((name, at) => {
      const value = this.cells[at];
      if (!skipped.test(name)) attributes.column(name)?.set(row, typeof value === "object" ? "" : String(value ?? ""));
    });
  }
}

/** The tables that have one of these names. */
export async function readFrames(text: Text, names: Set<string>, position: Position): Promise<Map<string, DataFrame>> {
  const frames = new Map<string, DataFrame>();
  let wrapped: Json | undefined;
  const net: Walk = {
    member(key = "", isContainer) {
      if (key === "_object") return isContainer ? net : (value) => (wrapped = value);
      if (!names.has(key)) return undefined;
      return (value, line) => {
        // geopandas writes the positions as GeoJSON, and the network can do without them.
        if (member(value, "_class") !== "GeoDataFrame" || key !== "bus_geodata")
          frames.set(key, frameOf(key, value, line));
      };
    },
  };
  await parseJson(text, position, { member: () => net }, ({ text }) => text === "_object");
  if (typeof wrapped !== "string") return frames;
  // Version 2.0 wraps the whole network in one more string.
  async function* chunks(): AsyncGenerator<string> {
    yield (wrapped as string).replaceAll("\n", " ");
  }
  return readFrames({ head: "", short: false, chunks: chunks() }, names, position);
}

function frameOf(name: string, value: Json, line: number): DataFrame {
  const { columns, index, data } = membersOf(member(value, "_object"));
  const isTable = Array.isArray(columns) && Array.isArray(index) && Array.isArray(data);
  if (!isTable || index.length !== data.length || !data.every((row) => Array.isArray(row))) {
    throw new Fault(`the table ${show(name)} is not as pandapower writes it. ${RESAVE}`, line);
  }
  if (columns.includes("p_kw") && !columns.includes("p_mw")) {
    throw new Fault(`this network is from pandapower 1, which has other units and signs. ${RESAVE}`, line);
  }
  return { columns: columns.map(String), index, data, line };
}

/** The members of an object, which may still be JSON in a string. Anything else has none. */
export function membersOf(value: unknown): Record<string, unknown> {
  try {
    return Object(typeof value === "string" ? JSON.parse(value) : value);
  } catch {
    return {};
  }
}
