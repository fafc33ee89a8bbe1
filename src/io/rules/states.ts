/** Tells from a column's values, whatever its name, whether it may say which links are there. */
import { truthOf } from "../../network/values";
import { plainWords } from "../store/fields";

/** `yes` and `no` mean nothing without the column's name. A `position` does not either: an open road is in use. */
type State = "yes" | "no" | "in" | "out" | "position";

export interface ValueCount {
  value: string;
  rows: number;
}

const words = (list: string): RegExp =>
  new RegExp(`^(?:${list.replace(/ /g, "|").replace(/_/g, " ")})$`.normalize("NFKC"));

/** Without accents, and with single spaces between words. */
const STATE_WORDS: [State, RegExp][] = [
  [
    "yes",
    words(
      "-1 x ✓ ✔ j ja oui si s sim tak ano igen kylla evet da да так ναι 是 有 はい 예 wahr vrai verdadero verdadeiro vero waar истина",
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
      "on up ok live in ein aan a[ck]ti[vf][eoa]? attiv[oa] enabled energi[sz]ed online operati(?:ng|onal) existing " +
        "(?:in|en|em|i)_(?:servi\\w+|use|opera\\w+|betrieb|bedrijf|drift) вкл\\S* в_работе 运行 投运 在运",
    ),
  ],
  [
    "out",
    words(
      "off down out aus uit dead offline outage oos failed fault(?:ed|y)? tripped damaged broken blocked isolated standby shut_?down admin_?down unused deleted obsolete (?:in|de|des|dis)a[ckt]?ti[vf]\\w* " +
        "dis(?:abled|used|connected|mantled) de_?(?:energi[sz]ed|commissioned|molished) retired removed abandoned " +
        "mothballed cancell?ed planned proposed future (?:under_)?construction not_(?:in_\\w+|built|connected) " +
        "(?:out_of|außer|ausser|hors|fuera_de|fora_de|fuori|buiten|ute_av|ude_af|ur)_(?:servi\\w+|use|order|opera\\w+|tension|betrieb|bedrijf|drift) " +
        "geplant im_bau stillgelegt abgeschaltet ausgeschaltet defekt vypnuto wyłaczon[ya] gepland en_projet planificad[oa] откл\\S* выкл\\S* 停运 停用 退役 规划 停止",
    ),
  ],
  [
    "position",
    words(
      "open(?:ed)? closed? o c nc normally_\\w+ offen geoffnet geschlossen auf zu ouverte? fermee? abiert[oa] cerrad[oa] " +
        "abert[oa] fechad[oa] apert[oa] chius[oa] dicht gesloten otwart[ya] zamkniet[ya] oppen stangd apen aben lukket auki kiinni nyitva zarva (?:ot|z)[ae]vreno (?:se|roze)pnuto deschis inchis acık kapalı " +
        "(?:от|за)крыт\\S? (?:разо|за)мкнут\\S? [开開闭閉合分] 断开 闭合",
    ),
  ],
];

const NEGATION = /^(?:not?|non|nicht|niet|nao|ikke|inte|ej|ei|un|in|on|dis|des?|n?ie|ne|не|[非未不无無]) ?$/;

/** Beside the known words, a value that negates another, as "unbesetzt" does "besetzt", makes the two a yes and a no. */
function statesOf(values: ValueCount[]): (State | undefined)[] {
  const texts = values.map(({ value }) => plainWords(value));
  const negates = (one: string, other: string): boolean =>
    other !== "" && one.endsWith(other) && NEGATION.test(one.slice(0, -other.length));
  return texts.map((text) => {
    const truth = truthOf(text) ?? truthOf(String(Number(text)));
    if (truth !== undefined) return truth ? "yes" : "no";
    const [state] = STATE_WORDS.find(([, pattern]) => pattern.test(text)) ?? [];
    if (state || texts.length > 3) return state;
    if (texts.some((other) => negates(text, other))) return "no";
    return texts.some((other) => negates(other, text)) ? "yes" : undefined;
  });
}

export const rowsOf = (values: ValueCount[]): number => values.reduce((sum, { rows }) => sum + rows, 0);

/**
 * The values that may put a link out of service, or none if the column does not look like a state.
 * The empty value stands for the rows that have none. A column that `isStatus` by its name needs no known words.
 */
export function fearedValues(all: ValueCount[], isStatus: boolean, vertexCount: number): ValueCount[] {
  const values = all.filter(({ value }) => value !== "");
  const blanks = all.filter(({ value }) => value === "");
  const states = statesOf(values);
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
  // Single letters and digits are as likely codes, such as those of phases or of a compass.
  const hasWord = (list: ValueCount[], pattern: RegExp): boolean => list.some(({ value }) => pattern.test(value));
  const isSpeltOut =
    hasWord(having("position"), /^.{3}/) || (hasWord(yes, /^\p{L}{3}|^(?:y|ja)$/iu) && hasWord(no, /^\p{L}/u));
  // Beside 0 and 1, a text is a remark, while another number makes the column a measure.
  const isTelling = isSpeltOut || (hasWord(no, /^0/) && !hasWord(unknown, /^[\d.,e+-]+$/i) && yes.length > 0);
  if (!isStatus && unknown.length > 0 && !(isTelling && unknown.length <= 2 && values.length <= 4))
    return having("out");
  const usual = having("in", "yes", "position", undefined).sort((a, b) => b.rows - a.rows)[0];
  return having("out", "no", "position", undefined).filter((value) => value !== usual);
}
