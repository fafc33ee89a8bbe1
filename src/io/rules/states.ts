/** Tells from a column's values, whatever its name, whether it may say which links are there. */
import { truthOf } from "../../network/values";
import { plainWords } from "../store/fields";
import type { ColumnMeaning } from "./column-names";
import { rowsOf, type ValueCount } from "./column-values";

/** `yes` and `no` mean nothing without the column's name. A `position` does not either: an open road is in use. */
type State = "yes" | "no" | "in" | "out" | "position";

const words = (list: string): RegExp =>
  new RegExp(`^(?:${list.replace(/ /g, "|").replace(/_/g, " ")})$`.normalize("NFKC"));

/** Without accents, and with single spaces between words. */
const STATE_WORDS: [State, RegExp][] = [
  [
    "yes",
    words(
      "x ✓ ✔ j ja oui si s sim tak ano igen kylla evet da да так ναι 是 有 はい 예 wahr vrai verdadero verdadeiro vero waar истина",
    ),
  ],
  [
    "no",
    words(
      "✗ ✘ nein non nao nee nej nei ne nu nie nem ei hayır нет ні οχι 否 无 無 いいえ 아니[오요] falsch faux falso onwaar ложь",
    ),
  ],
  [
    "in",
    words(
      "i on up ok live in connected established ein aan a[ck]ti[vf][eoa]? attiv[oa] enabled energi[sz]ed online operati(?:ng|onal) existing " +
        "(?:in|en|em|i)_(?:servi\\w+|use|opera\\w+|betrieb|bedrijf|drift) вкл\\S* в_работе 运行 投运 在运",
    ),
  ],
  [
    "out",
    words(
      "off down out stop(?:ped)? spare aus uit dead offline outage oos failed fault(?:ed|y)? tripped damaged broken blocked isolated standby shut_?down admin_?down unused deleted obsolete (?:in|de|des|dis)a[ckt]?ti[vf]\\w* " +
        "dis(?:abled|used|connected|mantled) de_?(?:energi[sz]ed|commissioned|molished) retired removed abandoned " +
        "mothballed cancell?ed planned proposed future (?:under_)?construction not_(?:in_\\w+|built|connected) " +
        "(?:out_of|außer|ausser|hors|fuera_de|fora_de|fuori|buiten|ute_av|ude_af|ur)_(?:servi\\w+|use|order|opera\\w+|tension|betrieb|bedrijf|drift) " +
        "geplant im_bau stillgelegt abgeschaltet ausgeschaltet defekt vypnuto wyłaczon[ya] gepland en_projet planificad[oa] откл\\S* выкл\\S* 停运 停用 退役 规划 停止",
    ),
  ],
  [
    "position",
    words(
      "open(?:ed)? closed? o c nc nop normally_.+ offen geoffnet geschlossen auf zu ouverte? fermee? abiert[oa] cerrad[oa] " +
        "abert[oa] fechad[oa] apert[oa] chius[oa] dicht gesloten otwart[ya] zamkniet[ya] oppen stangd apen aben lukket auki kiinni nyitva zarva (?:ot|z)[ae]vreno (?:se|roze)pnuto deschis inchis acık kapalı " +
        "(?:от|за)крыт\\S? (?:разо|за)мкнут\\S? [开開闭閉合分] 断开 闭合",
    ),
  ],
];

const NEGATION = /^(?:not?|non|nicht|niet|nao|ikke|inte|ej|ei|un|in|on|dis|des?|n?ie|ne|не|[非未不无無]) ?$/;

function stateOf(text: string): State | undefined {
  const number = Number(text || NaN);
  if (!Number.isNaN(number)) return number === 1 ? "yes" : number === 0 ? "no" : undefined;
  // N.O., N/C and .TRUE. are spelt without their marks too.
  const word = text.replace(/[./](?!\d)/g, "");
  const truth = truthOf(word);
  if (truth !== undefined) return truth ? "yes" : "no";
  return STATE_WORDS.find(([, pattern]) => pattern.test(word))?.[0];
}

/**
 * Beside the known words, a value that negates another, as "unbesetzt" does "besetzt", makes the two a yes and a no.
 */
function statesOf(values: ValueCount[]): (State | undefined)[] {
  const texts = values.map(({ value }) => plainWords(value));
  const negates = (one: string, other: string): boolean =>
    other !== "" && one.endsWith(other) && NEGATION.test(one.slice(0, -other.length));
  // Access and Visual Basic write -1 for true.
  if ([...texts].sort().join() === "-1,0") return texts.map((text) => (text === "0" ? "no" : "yes"));
  return texts.map((text) => {
    const state = stateOf(text);
    if (state || texts.length > 3) return state;
    if (texts.some((other) => negates(text, other))) return "no";
    return texts.some((other) => negates(other, text)) ? "yes" : undefined;
  });
}

export function saysYes({ value }: ValueCount): boolean {
  return ["yes", "in"].includes(stateOf(plainWords(value))!);
}

/**
 * The values that may put a link out of service, or none if the column does not look like a state.
 * The empty value stands for the rows that have none. A column that is named as a status needs no known words.
 */
export function fearedValues(all: ValueCount[], meaning: ColumnMeaning | undefined, vertexCount: number): ValueCount[] {
  const isStatus = meaning === "status";
  const values = all.filter(({ value }) => value !== "");
  const blanks = all.filter(({ value }) => value === "");
  // The owners N and S are no "não" and "sim".
  const areInitials = meaning === "trait" && values.every(({ value }) => /^[A-XZ]{1,2}$/.test(value));
  const states = areInitials ? [] : statesOf(values);
  const having = (...wanted: (State | undefined)[]): ValueCount[] =>
    values.filter((_, at) => wanted.includes(states[at]));

  if (all.length < 2) return isStatus ? having("out") : [];
  if (values.length === 1) {
    // One mark among blanks. A number on most rows is more likely a measure that a few rows lack.
    if (!isStatus && (!states[0] || (/\d/.test(values[0].value) && rowsOf(values) > rowsOf(blanks)))) return [];
    return states[0] === "out" || (states[0] !== "in" && rowsOf(values) <= rowsOf(blanks)) ? values : blanks;
  }
  const [yes, no] = [having("yes"), having("no")];
  if (yes.length + no.length === values.length) {
    // The name may be negative, as "retired" is. That is the likelier if the rows with a yes are too few for a network.
    return rowsOf(yes) < Math.min(rowsOf(no), vertexCount - 1) ? yes : no;
  }

  const unknown = having(undefined);
  const has = (list: ValueCount[], pattern: RegExp): boolean => list.some(({ value }) => pattern.test(value));
  // One word of a state vouches for a few unknown ones beside it. Short codes do not: they may be phases or provinces.
  const isVouchedFor =
    has(having("in", "position"), /^(?:.{3}|\p{Ll}{2}|UP)/u) ||
    has(yes, /^\p{L}{3}/u) ||
    (has(yes, /^(?:y|ja)$/i) && has(no, /^\p{L}/u)) ||
    // Beside 0 and 1, a text is a remark, while another number makes the column a measure.
    (has(no, /^0/) && yes.length > 0 && !has(unknown, /^[\d.,e+-]+$/i));
  const isState = isStatus || unknown.length === 0 || (isVouchedFor && unknown.length <= 2 && values.length <= 4);
  if (!isState) return having("out");
  const [usual] = having("in", "yes", "position", undefined).sort((a, b) => b.rows - a.rows);
  const feared = having("out", "no", "position", undefined).filter((value) => value !== usual);
  // Where the usual status is a code such as 2, a 1 need not mean yes.
  return feared.length === 0 && unknown.includes(usual) ? yes : feared;
}
