/** The well-known attributes of links and nodes, by the names that users' files give them. */

/** `InService`, `in_service` and `In Service (Y/N)` are all "inservice". */
export function bare(name: string): string {
  return name.toLowerCase().replace(/(?<=\p{L}\s?)(?:\(.{0,40}\)|\[.{0,40}\])$|[^\p{L}\d#]/gu, "");
}

const LINK = "(?:link|edge|line|branch|arc|pipe|cable|circuit|switch|segment|trafo|transformer)";

/** Names of a link's id, best first. A column without a name is the index that pandas writes. */
export const ID_NAMES = [
  new RegExp(`^${LINK}(?:id|no|nr|num|number)$`),
  /^(?:id|uid|uuid|mrid)$/,
  new RegExp(`^${LINK}(?:name)?$`),
  /^(?:name|fid|objectid)$/,
  /^(?:index|#|)$/,
];

const flag = (names: string): RegExp => new RegExp(`^(?:${LINK}|br)?(?:is)?(?:${names})$`);

export const IN_SERVICE = flag("in(?:service|use|operation)|active|enabled|energi[sz]ed|operational|online");
export const OUT_OF_SERVICE = flag(
  "outofservice|outserv|open|normal(?:ly)?open|disabled|inactive|offline|retired|decommissioned|underconstruction",
);
/** These may bear on service, or not. A closed switch conducts, and a closed road or pipe does not. */
export const UNCLEAR_STATUS = /^(?:is)?closed$|status\d?$/;
export const STATUS = new RegExp(`^(?:${LINK}|br|service|oper|operational|initial)(?:status|state)$|^(?:status|stat)$`);
export const COUNT = /^(?:(?:n|num|numberof|noof)?(?:parallel|circuits)|circuitcount|count|multiplicity)$/;
export const DIRECTED = /^(?:is)?directed$/;
export const ONE_WAY = /^(?:is)?oneway$/;
/** Gephi's column, which holds `Directed` or `Undirected`. Most columns of this name hold something else. */
export const TYPE = /^(?:edge)?type$/;

/** Pairs of attributes that place a vertex, best first. Those with a latitude are degrees. */
export const AXES = [
  ["longitude", "latitude"],
  ["lon", "lat"],
  ["lng", "lat"],
  ["long", "lat"],
  ["xcoord", "ycoord"],
  ["easting", "northing"],
  ["x", "y"],
];
export const LABELS = ["label", "name"];

/** The words for the two ends of a link in the names of its coordinates. */
export const END_WORDS = (
  "source/target from/to src/dst src/dest source/destination origin/destination origin/dest start/end " +
  "u/v f/t a/b a/z 0/1 1/2"
)
  .split(" ")
  .map((pair) => pair.split("/"));

const END = END_WORDS.flat().join("|");
const AXIS = AXES.flat().join("|");
const SUBJECT = "(?:node|bus|site)?";
/** A coordinate of one end of a link, as in `from_lat` or `x2`. */
export const END_COORDINATE = new RegExp(
  `^${SUBJECT}(?<before>${END})${SUBJECT}(?<axis>${AXIS})$|^(?<first>${AXIS})${SUBJECT}(?<after>${END})$`,
);

const TRUTHS = new Map([
  ...["1", "true", "t", "yes", "y"].map((word) => [word, true] as const),
  ...["0", "false", "f", "no", "n"].map((word) => [word, false] as const),
]);

/** What a value says, if it is a yes or a no. */
export function truthOf(value: string | undefined): boolean | undefined {
  return TRUTHS.get(
    value
      ?.trim()
      .toLowerCase()
      .replace(/[.,]0+$/, "") ?? "",
  );
}

/** What programs write where a value is missing. */
export const PLACEHOLDERS = "- ? NA N/A n/a NaN nan NULL null None \\N #N/A #REF!".split(" ");

/** Whether a value is one of the ways to write nothing. */
export function isBlank(value: string | undefined): value is undefined {
  return value === undefined || /^\s*(?:nan?|n\/a|null|none|<na>)?\s*$/i.test(value);
}

const RULE_FIELDS = [IN_SERVICE, OUT_OF_SERVICE, UNCLEAR_STATUS, STATUS, COUNT, DIRECTED, ONE_WAY, TYPE];

/** Whether the attribute bears on which links count. */
export function isRuleField(name: string): boolean {
  return RULE_FIELDS.some((field) => field.test(bare(name)));
}

export function isServiceField(name: string): boolean {
  return [IN_SERVICE, OUT_OF_SERVICE, STATUS].some((field) => field.test(bare(name)));
}

/** Whether it names or places a link. */
export function isDisplayField(name: string): boolean {
  return [...ID_NAMES, END_COORDINATE].some((field) => field.test(bare(name)));
}

/** Whether it names or places a vertex. */
export function isNodeField(name: string): boolean {
  return LABELS.includes(bare(name)) || AXES.some((axes) => axes.includes(bare(name)));
}
