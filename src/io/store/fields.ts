/** The well-known attributes of links and nodes, by the names that users' files give them. */

/** Most names are such. They spare a short run the milliseconds that patterns for all scripts take to compile. */
const SIMPLE_TEXT = /^[\w .-]*$/;

/** `InService`, `in_service` and `In Service (Y/N)` are all "inservice". */
export function bare(name: string): string {
  if (SIMPLE_TEXT.test(name)) return name.toLowerCase().replace(/[_ .-]/g, "");
  return name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/(?<=\p{L}\s?)(?:\(.{0,40}\)|\[.{0,40}\])$|[^\p{L}\d#]/gu, "");
}

/** In lower case, without accents, and with single spaces between the words. */
export function plainWords(text: string): string {
  const unaccented = SIMPLE_TEXT.test(text) ? text : text.normalize("NFKD").replace(/\p{M}/gu, "").normalize("NFKC");
  return unaccented
    .replace(/(?<=.)[\s_-]+/g, " ")
    .trim()
    .toLowerCase();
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

export const IN_SERVICE = flag("in(?:service|use|operation)|active|connected|enabled|energi[sz]ed|operational|online");
export const OUT_OF_SERVICE = flag(
  "outofservice|outserv|open|normal(?:ly)?open|disabled|disconnected|inactive|offline|retired|decommissioned|underconstruction",
);
/** These may bear on service, or not. A closed switch conducts, and a closed road or pipe does not. */
export const UNCLEAR_STATUS = new RegExp(
  "^(?:is)?closed$|status\\d?$|(?:normal|admin|default|current|breaker|valve|sw|switch|port)(?:state|position)$|zustand$|" +
    "^(?:[eé]tat|statut|stato|stav|tila|toestand|durum|situa[cç][aã]o|состояние|статус)$|状[态態]$",
);
export const STATUS = new RegExp(`^(?:${LINK}|br|service|oper|operational|initial)(?:status|state)$|^(?:status|stat)$`);
export const COUNT = /^(?:(?:n|num|numberof|noof)?(?:parallel|circuits)|circuitcount|count|multiplicity)$/;
const FREQUENCY =
  /^(?:freq(?:uency)?|n|num|qty|quantity|anzahl|nombre|cantidad|aantal|links|connections)$|^(?:trips|flights|trains)|(?<!ac|dis)count$/;
/** A table may have a row for each value of these, and so list one link several times. */
export const PHASE_OR_ROUTE = /^(?:phase|fase|faza|route|ruta|rota|linie|ligne)/;
/** These tell parallel links or the two directions of a link apart, as NetworkX's `key` and OSMnx's `reversed` do. */
export const NUMBERING = /^(?:key|reversed|(?:ckt|cct|circuit)(?:id|no|nr)?)$/;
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

/** Words for the two ends. The clear ones make a header by themselves; the vague ones may as well be vertices. */
const CLEAR_ROLES =
  "source/target from/to src/dst src/dest src/tgt src/trg src/target source/destination source/dest " +
  "origin/destination origin/dest fbus/tbus fnode/tnode";
const VAGUE_ROLES =
  "start/end begin/end source/sink tail/head parent/child init/term first/second left/right local/remote " +
  "upstream/downstream us/ds inlet/outlet sending/receiving send/receive hv/lv primary/secondary subject/object " +
  "pre/post regulator/target tf/target von/nach van/naar desde/hasta origen/destino origem/destino origine/destination anode/bnode u/v i/j f/t s/t o/d a/b a/z 1/2 0/1";
export const ROLES = `${CLEAR_ROLES} ${VAGUE_ROLES}`.split(" ").map((roles) => roles.split("/"));
export const CLEAR_ROLE_COUNT = CLEAR_ROLES.split(" ").length;

const END = ROLES.flat().join("|");
const AXIS = AXES.flat().join("|");
const HAS_AXIS = new RegExp(AXIS);
const SUBJECT = "(?:node|bus|site)?";
/** A coordinate of one end of a link, as in `from_lat` or `x2`. */
export const END_COORDINATE = new RegExp(
  `^${SUBJECT}(?<before>${END})${SUBJECT}(?<axis>${AXIS})$|^(?<first>${AXIS})${SUBJECT}(?<after>${END})$`,
);

const RULE_FIELDS = [IN_SERVICE, OUT_OF_SERVICE, UNCLEAR_STATUS, STATUS, COUNT, DIRECTED, ONE_WAY, TYPE];

/** Whether the attribute bears on which links count. */
export function isRuleField(name: string): boolean {
  return RULE_FIELDS.some((field) => field.test(bare(name)));
}

/** Whether it counts what joins two vertices or passes between them, and so is 0 only where nothing does. */
export function isAmountField(name: string): boolean {
  return (
    COUNT.test(bare(name)) ||
    FREQUENCY.test(bare(name)) ||
    /^(?:n[bor]?|num|number|anz|anzahl)[ .]/.test(plainWords(name))
  );
}

export function isWeightField(name: string): boolean {
  return /^(?:weight|value)$/.test(bare(name));
}

export function isServiceField(name: string): boolean {
  return [IN_SERVICE, OUT_OF_SERVICE, STATUS].some((field) => field.test(bare(name)));
}

/** Whether it names or places a link. */
export function isDisplayField(name: string): boolean {
  const text = bare(name);
  // The last pattern takes milliseconds to compile, which most tables can do without.
  return ID_NAMES.some((id) => id.test(text)) || (HAS_AXIS.test(text) && END_COORDINATE.test(text));
}

/** Whether it names or places a vertex. */
export function isNodeField(name: string): boolean {
  return LABELS.includes(bare(name)) || AXES.some((axes) => axes.includes(bare(name)));
}
