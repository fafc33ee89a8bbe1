/** The well-known attributes of links and nodes, by the names that users' files give them. */

/** `InService`, `in_service` and `IN SERVICE` are all "inservice". */
export function bare(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\d#]/gu, "");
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

export const IN_SERVICE = /^(?:is)?(?:inservice|active|enabled|energi[sz]ed|operational)$/;
export const OUT_OF_SERVICE = /^(?:is)?(?:outofservice|open|normal(?:ly)?open|disabled|underconstruction)$/;
/** A closed switch conducts, and a closed road or pipe does not. */
export const CLOSED = /^(?:is)?closed$/;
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

const END = "from|to|source|target|src|dst|start|end|origin|destination|dest|[012abzuvft]";
const AXIS = [...new Set(AXES.flat())].join("|");
const SUBJECT = "(?:node|bus|site)?";
/** A coordinate of one end of a link, as in `from_lat` or `x2`. */
export const END_COORDINATE = new RegExp(
  `^${SUBJECT}(?<before>${END})${SUBJECT}(?<axis>${AXIS})$|^(?<first>${AXIS})${SUBJECT}(?<after>${END})$`,
);

const TRUTHS = new Map([
  ...["1", "1.0", "true", "t", "yes", "y"].map((word) => [word, true] as const),
  ...["0", "0.0", "false", "f", "no", "n"].map((word) => [word, false] as const),
]);

/** What a value says, if it is a yes or a no. */
export function truthOf(value: string | undefined): boolean | undefined {
  return TRUTHS.get(value?.trim().toLowerCase() ?? "");
}

/** Whether a value is one of the ways to write nothing. */
export function isBlank(value: string | undefined): value is undefined {
  return value === undefined || /^\s*(?:nan?|n\/a|null|none|<na>)?\s*$/i.test(value);
}

const RULE_FIELDS = [IN_SERVICE, OUT_OF_SERVICE, CLOSED, STATUS, COUNT, DIRECTED, ONE_WAY, TYPE];

/** Whether the attribute bears on which links count. */
export function isRuleField(name: string): boolean {
  return RULE_FIELDS.some((field) => field.test(bare(name)));
}

/** Whether it names or places a link. */
export function isDisplayField(name: string): boolean {
  return [...ID_NAMES, END_COORDINATE].some((field) => field.test(bare(name)));
}

export function isNodeField(name: string): boolean {
  return LABELS.includes(bare(name)) || AXES.some((axes) => axes.includes(bare(name)));
}
