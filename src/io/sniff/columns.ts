/** What the names in a header say of its columns. */
import { CLEAR_ROLE_COUNT, ROLES } from "../store/fields";
import { isNumber, MAX_WEIGHED_COLUMNS } from "./values";

/** Words that show a column to hold something other than vertices, as in `from_date`. */
const MEASURE =
  /\b(?:weights?|cost|length|distance|capacity|score|value|count|date|time|timestamp|year|port|interface|lat|latitude|lon|lng|longitude|x|y|kv|voltage|type|rate|rating|mw|mva|km|elev|elevation|invert|depth|chainage|status)\b/;
const EDGE_ID = /^(?:(?:edge|link|line|row|branch) (?:id|no|number)|edge|index)$/;
const OTHER_HEADING =
  /\b(?:id|name|label|key|remarks?|notes?|comments?|description|geometry|service|relation|interaction)\b/;

const PLACES = "device|host|router|switch|site|station|substation|stop|junction|protein|gene|interactor";
const ID = "id|number|num|no|nr";
/** A heading that ends in what a vertex is: `inlet_node`, `Site Name`. */
const VERTEX = new RegExp(`\\b(?:node|vertex|bus|${PLACES})(?: ?(?:${ID}|name|code))?$`);
const VERTEX_ID = new RegExp(`^(?:${ID}|name)$`);

/** What a pair's subject adds to its claim. Zones and owners have two ends too, but hold many vertices each. */
const SUBJECTS: [words: RegExp, points: number][] = [
  [/\b(?:id|node|vertex|bus)\b/, 2],
  [new RegExp(`\\b(?:${ID})\\b`), 1],
  [new RegExp(`\\b(?:${PLACES})\\b`), 1],
  [/\b(?:zone|area|region|country|state|owner|rack)\b/, -4],
];

const FIRST_ROLES = new Set(ROLES.map(([first]) => first));

export interface NamedColumns {
  source: number;
  target: number;
  /** Whether the names alone show that the row is a header. */
  clear: boolean;
  /** The rest of the name: "bus" for `from_bus`. */
  subject: string;
  /** Whether the names also say that the columns hold vertices, as `valid_from` and `local_if` do not. */
  namesVertices: boolean;
  /** Whether they are plain `from` and `to`, which head ranges as well as ends. */
  isFromTo: boolean;
  /** How strongly the names say that these are the endpoints. */
  claim: number;
  /** The column of a third end, as a transformer with three windings has; -1 if none. */
  third: number;
}

/** `FromNodeId`, `from_node_id` and `FROM NODE ID` are all "from node id". */
export function spelledOut(cell: string): string {
  if (cell.length > 100) return "";
  const spaced = cell.replace(/([a-z])(?=[A-Z])|([A-Z])(?=[A-Z][a-z]{2})|([^\d])(?=\d)/g, "$1$2$3 ").toLowerCase();
  const parted = spaced
    .replace(/^(from|to|source|target|src|dst|start|end)(?=node|bus|id|vertex|name)/, "$1 ")
    .replace(/\b(node|bus)(?=(?:id|name|num|from|to|[abij])\b)/, "$1 ");
  return (parted.match(/[a-z\d\xc0-\uffff]+/g) ?? []).join(" ");
}

export function namesMeasure(cell: string): boolean {
  const name = spelledOut(cell);
  return (name.length > 1 && MEASURE.test(name)) || EDGE_ID.test(name);
}

export function namesVertex(cell: string): boolean {
  return VERTEX.test(spelledOut(cell));
}

/** Whether its column often holds single letters that are no vertices. */
export function namesTrait(cell: string): boolean {
  return /^(?:phases?|owner|operator|class|type|circuit|line|route|zone)$/i.test(cell);
}

export function namesWeight(cell: string): boolean {
  return /\bweights?\b/.test(spelledOut(cell));
}

/** Whether tables often have such a column beside their endpoints. */
export function isUsualHeading(cell: string): boolean {
  return namesMeasure(cell) || OTHER_HEADING.test(spelledOut(cell));
}

/** The pairs of columns whose names differ only in the words for two ends, strongest claim first. */
export function namedColumns(header: string[]): NamedColumns[] {
  const names = header.slice(0, MAX_WEIGHED_COLUMNS).map((cell) => (isNumber(cell) ? "" : spelledOut(cell)));
  const pairs: NamedColumns[] = [];
  names.forEach((name, source) => {
    const words = name.split(" ");
    if (!words.some((word) => FIRST_ROLES.has(word))) return;
    ROLES.forEach(([first, second], rank) => {
      const at = words.indexOf(first);
      if (at < 0) return;
      const nameWith = (role: string): string => words.map((word, place) => (place === at ? role : word)).join(" ");
      const columnOf = (role: string): number => names.indexOf(nameWith(role));
      // A shapefile cuts names to ten characters: `from_node_` and `to_node_id`.
      const whole = columnOf(second);
      const isCut = whole < 0 && header[source].length === 10 && at < words.length - 1;
      const target = isCut ? names.findIndex((other) => other.startsWith(`${nameWith(second)} `)) : whole;
      const subject = words.filter((_, place) => place !== at).join(" ");
      if (target < 0 || MEASURE.test(subject) || (subject === "" && /\d/.test(first))) return;
      if (first === "1" && columnOf("0") >= 0) return;
      // src1 and dst1 are more likely two hosts.
      const clear = rank < CLEAR_ROLE_COUNT && !/\d/.test(subject);
      const third = first === "hv" ? columnOf("mv") : /\d/.test(first) ? columnOf(String(Number(first) + 2)) : -1;
      const namesVertices = subject === "" ? clear : VERTEX.test(subject) || VERTEX_ID.test(subject);
      const isFromTo = name === "from";
      pairs.push({ source, target, subject, clear, namesVertices, isFromTo, claim: claimOf(clear, subject), third });
    });
  });
  return pairs.sort((a, b) => b.claim - a.claim || Number(b.clear) - Number(a.clear));
}

function claimOf(clear: boolean, subject: string): number {
  if (subject === "") return clear ? 7 : 1;
  return SUBJECTS.reduce((claim, [words, points]) => claim + (words.test(subject) ? points : 0), clear ? 2 : 0);
}

/** The column that a header calls so, in this letter case or else in any; -1 if none. */
export function columnCalled(name: string, header: string[]): number {
  const exact = header.indexOf(name);
  const plain = (text: string): string => text.replace(/^[#%]/, "").trim().toLowerCase();
  return exact >= 0 ? exact : header.findIndex((cell) => plain(cell) === plain(name));
}
