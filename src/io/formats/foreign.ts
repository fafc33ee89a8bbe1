/** Formats that are not read, but that would pass for a table or for JSON and give a wrong graph. */
import { Fault } from "../errors";
import { isNumber } from "../sniff/values";
import { headLines, type Text, wordsOf } from "../text/lines";

interface Foreign {
  name: string;
  matches(text: Text, extension: string): boolean;
  /** How to get a file that is read. */
  remedy: string;
}

const START = 1 << 15;

const FOREIGN: Foreign[] = [
  {
    name: "a PSS/E case",
    matches: ({ head }, extension) =>
      /^\s*(?:@!\s*IC\b|[01][ ,]+\d[^\n/]*\/.{0,99}PSS\S{0,4}E)/i.test(head) ||
      /\n ?0 *\/ *end of bus data/i.test(head) ||
      /^\s*\{\s*"(?:network|general)"[^]{0,500}"caseid"/.test(head) ||
      (extension === "raw" && /^\s*[01][ ,]+\d+\.\d/.test(head)),
    remedy:
      "Export its branches and transformers as CSV tables with from and to buses, " +
      "or convert it in MATPOWER with psse2mpc('case.raw', 'case.m')",
  },
  {
    name: "a pandapower network",
    matches: ({ head }) => /^\s*\{[^]{0,500}?"_module"\s*:\s*"panda(?:power|s)\b/.test(head),
    remedy:
      'Export its tables with net.line.to_csv("line.csv") and net.trafo.to_csv("trafo.csv"), ' +
      "and read line.csv with --add trafo.csv. Closed bus switches are links too",
  },
  {
    name: "an SNDlib network",
    matches: ({ head }) =>
      /^\s*\?SNDlib|^\s*<[^]{0,500}?<network\s[^>]*sndlib/i.test(head) || /\nLINKS \( *\n/.test(head),
    remedy: "Export the id, source and target of each of its links as a CSV table",
  },
  {
    name: "a UCINET DL file",
    matches: ({ head }) => /^\s*dl[\s,]+(?:n[rcm]?\s*[=\s]\s*\d|format\s*=)/i.test(head),
    remedy: "Export it from UCINET or Gephi as a CSV table of edges, or in Pajek's format",
  },
  {
    name: "an SWMM model",
    matches: ({ head }) =>
      /^\s*\[/.test(head) && /^(?:\[(?:CONDUITS|SUBCATCHMENTS|OUTFALLS)\]|FLOW_ROUTING\s)/im.test(head),
    remedy: "Export its conduits, pumps, orifices and weirs as a CSV table with from and to nodes",
  },
  {
    name: "an LGL file",
    matches: isLgl,
    remedy: "Export a table of edges with igraph: Graph.Read_Lgl(path).write_ncol(table)",
  },
  {
    name: "in Trivial Graph Format (TGF)",
    matches: isTgf,
    remedy: "Export the lines below the # as a table of edges, or save it from yEd as GraphML",
  },
];

export function refuseForeign(text: Text, extension: string): void {
  // This runs for every file, and what tells these formats is near the start.
  const start = { ...text, head: text.head.slice(0, START), short: text.short && text.head.length <= START };
  const foreign = FOREIGN.find(({ matches }) => matches(start, extension));
  if (foreign) throw new Fault(`this is ${foreign.name}, which is not read. ${foreign.remedy}`, "none");
}

function rowsOf(text: Text): string[][] {
  return headLines(text)
    .map((line) => wordsOf(line.trim()))
    .filter((row) => row.length > 0);
}

/** `# vertex`, and below it a neighbour on each line, perhaps with a weight. An edge list's comments name no vertices. */
function isLgl(text: Text, extension: string): boolean {
  if (extension === "lgl") return /^# ?\S/m.test(text.head);
  if (!/^\s*# \S+ *\n/.test(text.head)) return false;
  const rows = rowsOf(text);
  const heads = new Set(rows.filter((row) => row[0] === "#").map((row) => row[1]));
  const neighbours = rows.filter((row) => row[0] !== "#");
  return (
    rows.every((row) => row.length <= 2) &&
    neighbours.every(
      ([name, weight]) => weight === undefined || (isNumber(weight) && !/^\d+ \d+$/.test(`${name} ${weight}`)),
    ) &&
    neighbours.some(([name]) => heads.has(name))
  );
}

/** Ids with labels, a lone `#`, and edges between those ids. */
function isTgf(text: Text, extension: string): boolean {
  if (extension === "tgf") return true;
  if (!/^# *$/m.test(text.head)) return false;
  const rows = rowsOf(text);
  const mark = rows.findIndex((row) => row[0][0] === "#");
  if (mark < 1 || mark === rows.length - 1) return false;
  const nodes = rows.slice(0, mark);
  const ids = new Set(nodes.map(([id]) => id));
  return (
    ids.size === nodes.length &&
    nodes.some(([id, label = id]) => label === id || !(ids.has(label) || isNumber(label))) &&
    rows.slice(mark + 1).every(([source, target]) => ids.has(source) && ids.has(target))
  );
}
