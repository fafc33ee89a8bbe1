/**
 * The records of a PSS/E RAW file, section by section (PSS/E Program Operation Manual, "Power Flow Raw Data File
 * Contents").
 */
import { show } from "../../../errors";
import { Fault } from "../../errors";
import { checkQuotedLength } from "../../limits";
import { forEachLine, type Position, type Text } from "../../text/lines";

/** A field that is left empty, or left off at the end, has its default. */
export interface RawRecord {
  fields: string[];
  line: number;
}

export interface Substation {
  /** Its number, name, latitude and longitude. */
  header: RawRecord;
  nodes: RawRecord[];
  switches: RawRecord[];
  terminals: RawRecord[];
}

/** In the order of the file, each with the first and the last version that has it there. */
const SECTIONS = [
  ["bus", 30, 35],
  ["load", 30, 35],
  ["fixed shunt", 31, 35],
  ["generator", 30, 35],
  ["branch", 30, 35],
  ["system switching device", 34, 35],
  ["transformer", 30, 35],
  ["area", 30, 35],
  ["two-terminal DC", 30, 35],
  ["VSC DC", 30, 35],
  ["switched shunt", 30, 30],
  ["impedance correction", 30, 35],
  ["multi-terminal DC", 30, 35],
  ["multi-section line", 30, 35],
  ["zone", 30, 35],
  ["inter-area transfer", 30, 35],
  ["owner", 30, 35],
  ["FACTS", 30, 35],
  ["switched shunt", 31, 35],
  ["GNE", 32, 35],
  ["induction machine", 33, 35],
] as const;

export type SectionName = (typeof SECTIONS)[number][0];

export interface RawCase {
  version: number;
  /** Of a record of several lines, only the first. */
  sections: Partial<Record<SectionName, RawRecord[]>>;
  substations: Substation[];
}

/**
 * Writers do not escape the quotes in a name. So a string ends at a quote before a separator, as 'O'NEILL' does, and
 * if that leaves a quote open, only at one before a comma, as '26' DROP' does.
 */
const FIELDS = [/[\s,/]|$/, /\s*(?:[,/]|$)/].map(
  ({ source: end }) => new RegExp(`\\s*(?:'(.*?)'(?=${end})|"(.*?)"(?=${end})|([^\\s,/]*))\\s*(?:,|(/.*|$)|)`, "y"),
);
/** The comment that PSS/E writes at the end of each of the sections that hold the network. */
const END_COMMENT = /^\/\s*end of (bus|load|fixed shunt|generator|branch|transformer) data/i;
const RESAVE = "Open it in PSS/E and save the whole case as RAW, version 30 to 35";

interface RawLine extends RawRecord {
  comment: string;
}

export async function readRecords(text: Text, position: Position): Promise<RawCase> {
  const lines: RawLine[] = [];
  let count = 0;
  let hasQuit = false;
  await forEachLine(text, position, (line) => {
    if (hasQuit || line.startsWith("@!") || (count === 0 && line === "")) return;
    // Two lines of free text follow the first.
    if (++count === 2 || count === 3) return;
    hasQuit = /^Q\s*(?:\/|$)/i.test(line);
    if (hasQuit) return;
    checkQuotedLength(line.length);
    const split = splitLine(line, position.line, FIELDS[0]) ?? splitLine(line, position.line, FIELDS[1]);
    if (!split) throw new Fault("a quote is not closed");
    lines.push(split);
  });
  if (lines.length === 0) throw new Fault("the file is empty", "none");
  return new SectionReader(lines, hasQuit).read();
}

function splitLine(text: string, line: number, field: RegExp): RawLine | undefined {
  const fields: string[] = [];
  field.lastIndex = 0;
  for (;;) {
    const [, single, double, bare, comment] = field.exec(text)!;
    if (bare !== undefined && /^['"]|['"]$/.test(bare)) return undefined;
    if (bare !== "" || comment === undefined) fields.push((single ?? double ?? bare).trim());
    if (comment !== undefined) return { fields, line, comment };
  }
}

class SectionReader {
  private next = 1;

  constructor(
    private readonly lines: RawLine[],
    /** Whether a Q ends the data, which makes all further sections empty. */
    private readonly hasQuit: boolean,
  ) {}

  read(): RawCase {
    const version = this.#version();
    // From version 34 on, records that start with a keyword may come before the buses, and end with a 0 of their own.
    if (version >= 34 && !/^[1-9]/.test(this.#peek()?.fields[0] ?? "1")) this.#section("system-wide");
    const sections: RawCase["sections"] = {};
    for (const [name, first, last] of SECTIONS) {
      if (version < first || version > last) continue;
      // Many programs stop after the transformers. A file that stops earlier has lost links.
      if (!this.#peek() && sections.transformer) break;
      sections[name] = this.#section(name);
    }
    const substations: Substation[] = [];
    while (version >= 34 && this.#peek() && this.#peek()!.fields[0] !== "0") {
      const header = this.lines[this.next++];
      const [nodes, switches, terminals] = ["node", "switching device", "terminal"].map((part) =>
        this.#section(`substation ${part}`),
      );
      substations.push({ header, nodes, switches, terminals });
    }
    return { version, sections, substations };
  }

  #version(): number {
    const [{ fields, comment, line }] = this.lines;
    if (fields[0] === "1") throw new Fault(`this RAW file only holds changes to another case. ${RESAVE}`, line);
    if (!/^0?$/.test(fields[0] ?? ""))
      throw new Fault(`expected a RAW file's first line, such as "0, 100.0, 33"`, line);
    // Up to version 30 the first line need not say, but a bus has its shunt among its 11 fields.
    const stated = fields[2] || /PSS\S*E\D?(\d\d)/i.exec(comment)?.[1];
    const version = stated ? Math.floor(Number(stated)) : this.#peek()?.fields.length === 11 ? 30 : 33;
    if (version >= 30 && version <= 35) return version;
    throw new Fault(`this is a PSS/E case of version ${show(stated)}, which is not read. ${RESAVE}`, line);
  }

  /** The next line that has any fields. */
  #peek(): RawLine | undefined {
    while (this.lines[this.next]?.fields.length === 0) this.next++;
    return this.lines[this.next];
  }

  #section(name: string): RawRecord[] {
    const records: RawRecord[] = [];
    for (let record; (record = this.#peek());) {
      this.next++;
      // The lines that continue a correction table or a GNE device may start with a 0 too.
      const mayContinue = name === "impedance correction" || name === "GNE";
      if (record.fields[0] === "0" && !(mayContinue && record.fields.length > 1)) {
        const ended = END_COMMENT.exec(record.comment)?.[1].toLowerCase() ?? name;
        if (ended === name) return records;
        throw new Fault(
          `the ${ended} data end here, but in the file's version these are the ${name} data`,
          record.line,
        );
      }
      records.push(record);
      this.next += furtherLines(name, record.fields);
    }
    if (this.hasQuit && this.next <= this.lines.length) return records;
    throw new Fault(`the file is cut short: its ${name} data do not end`);
  }
}

function furtherLines(section: string, fields: string[]): number {
  if (section === "transformer") return Number(fields[2] || 0) === 0 ? 3 : 4;
  if (section === "two-terminal DC" || section === "VSC DC") return 2;
  if (section !== "multi-terminal DC") return 0;
  return fields.slice(1, 4).reduce((sum, count) => sum + (/^\d+$/.test(count) ? Number(count) : 0), 0);
}
