/** Formats that are not read, but that would pass for a table or for JSON and give a wrong graph. */
import { Fault } from "../errors";
import { isNumber } from "../sniff/values";
import { headLines, type Text, wordsOf } from "../text/lines";
import type { Format } from "../types";

interface Foreign {
  name: string;
  matches(text: Text, extension: string): boolean;
  /** How to get a file that is read. */
  remedy: string;
}

const FOREIGN: Foreign[] = [
  {
    name: "a PSS/E case in the RAWX format",
    matches: ({ head }) => /^\s*\{\s*"(?:network|general)"[^]{0,500}"caseid"/.test(head),
    remedy: "Save it from PSS/E as RAW",
  },
  {
    name: "a network of pandapower 1",
    matches: ({ head }) => /^\s*\{[^]{0,500}?"bus"\s*:\s*\{\s*"name"\s*:\s*\{\s*"\d+"\s*:/.test(head),
    remedy: "Load it in a current pandapower with from_json, and save it again with to_json",
  },
  {
    name: "an OpenDSS model",
    matches: ({ head }, extension) =>
      extension === "dss" ||
      /^[ \t]*(?:new[ \t]+(?:object *= *)?"?(?:(?:circuit|line|linecode|load|transformer)\.\S|[a-z]+\.\S+[ \t]+\w+=)|(?:redirect|compile)[ \t].*\.dss\b)/im.test(
        head,
      ),
    remedy:
      "Export the two buses of each enabled line, transformer and closed switch as a CSV table, without their " +
      "phases such as .1.2.3. OpenDSSDirect.py lists them with PDElements and CktElement.BusNames()",
  },
  {
    name: "a GridLAB-D model",
    matches: ({ head }, extension) =>
      extension === "glm" ||
      /^[ \t]*(?:module[ \t]+powerflow\s*[;{]|object[ \t]+[\w.:]+\s*\{\s*\w+[ \t][^\n;]+;)/m.test(head),
    remedy:
      "Export the from and to of its lines, transformers, regulators, fuses and closed switches as a CSV table, " +
      "and name a node that has a parent by that parent",
  },
  {
    name: "a SUMO network",
    matches: ({ head }) =>
      /^\s*</.test(head) &&
      /sumo\.dlr\.de\/xsd\/(?:net|edges)_file|<net[\s>][^]*?<(?:location|edge)\s|<edges[^>]*>\s*<edge\s[^>]*\bfrom=/.test(
        head,
      ),
    remedy:
      "Get a table with SUMO's own tools: `netconvert -s city.net.xml -p plain` writes plain.edg.xml, " +
      "which tools/xml/xml2csv.py turns into CSV, with the ends in edge_from and edge_to",
  },
  {
    name: "a containerlab topology",
    matches: ({ head }) => /^topology: *(?:#.*)?$/m.test(head) && /^ +(?:nodes|kinds|links): *(?:#.*)?$/m.test(head),
    remedy:
      "Write the two nodes of each of its endpoints as a row of CSV, without the interfaces after the colons, " +
      `as with yq '.topology.links[].endpoints | map(sub(":.*", "")) | join(",")'`,
  },
  {
    name: "a GNPy network",
    matches: ({ head }) =>
      /^\s*\{/.test(head) &&
      (/"gnpy-network-topology:|"connections"\s*:\s*\[\s*\{\s*"from_node"/.test(head) ||
        (/"elements"\s*:\s*\[\s*\{/.test(head) &&
          /"uid"\s*:/.test(head) &&
          /"type"\s*:\s*"(?:Transceiver|Roadm|Fiber|Edfa)"/.test(head) &&
          !/"data"\s*:/.test(head))),
    remedy:
      "Its connections join one-way fibres and amplifiers, not sites. Write the two sites of each pair of fibres " +
      "as a row of CSV, as the columns Node A and Node Z of GNPy's Links sheet have them",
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
    remedy: "Export it from UCINET or Gephi as a CSV table of links, or in Pajek's format",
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
    remedy: "Export a table of links with igraph: Graph.Read_Lgl(path).write_ncol(table)",
  },
  {
    name: "in Trivial Graph Format (TGF)",
    matches: isTgf,
    remedy: "Export the lines below the # as a table of links, or save it from yEd as GraphML",
  },
];

/** The grid formats that are read, but that would otherwise pass for a table or for JSON. */
export function gridFormat({ head }: Text, extension: string): Format | undefined {
  if (/^\s*\{[^]{0,500}?"_module"\s*:\s*"panda(?:power|s)\b/.test(head)) return "pandapower";
  const isPsse =
    /^\s*(?:@!\s*IC\b|[01][ ,]+\d[^\n/]*\/.{0,99}PSS\S{0,4}E)/i.test(head) ||
    /\n[ \t]*0[ \t]*\/ *end of (?:bus|system-wide) data/i.test(head) ||
    // The first line, two of free text, and a bus with its name in quotes and its voltage.
    /^\s*[01][ ,]+\d[\d.]*(?:[ ,]+[23]\d\b.*| *\/.*| *)\n.*\n.*\n[ \t]*\d+[ ,]+'[^'\n]*'[ ,]+\d+\.\d/.test(head) ||
    (extension === "raw" && /^\s*[01]?(?:,,|[ ,]+\d+\.\d|[ ,]+\d+[ ,]+3[0-5][ ,]+[01][ ,])/.test(head));
  return isPsse ? "psse" : undefined;
}

export function refuseForeign(text: Text, extension: string): void {
  const foreign = FOREIGN.find(({ matches }) => matches(text, extension));
  if (foreign) throw new Fault(`this is ${foreign.name}, which is not read. ${foreign.remedy}`, "none");
}

function rowsOf(text: Text): string[][] {
  return headLines(text)
    .map((line) => wordsOf(line.trim()))
    .filter((row) => row.length > 0);
}

/**
 * `# vertex`, and below it a neighbour on each line, perhaps with a weight. An edge list's comments name no vertices.
 */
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
