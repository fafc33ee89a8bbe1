/** Vertices that may be none, in any format. They stay, with a doubt, since they join links that may not meet. */
import { show } from "../../errors";
import { MISSING_VALUES, truthOf } from "../../network/values";
import { option, say } from "../../wording";
import { counted, listed } from "../../words";
import { IN_SERVICE, OUT_OF_SERVICE, plainWords, STATUS } from "../store/fields";
import type { VertexNames } from "../store/names";
import type { ParsedFile } from "./parsed-file";

/** So many names are examined from the start of the file, and so many more from links all over it. */
const EXAMINED_NAMES = 1000;
/** These are looked up, however few links they have. */
const USUAL_PLACEHOLDERS = [
  ...MISSING_VALUES,
  ...["Unknown", "Not Available", "Not available", "TBD"].flatMap((name) => [
    name,
    name.toLowerCase(),
    name.toUpperCase(),
  ]),
  ...["-1", "-1.0", "-999", "-9999"],
];
/** A negative number, a row of nines, the greatest integer of a type, or 0. */
const SENTINEL = /^(?:-\d+|9{3,}|65535|2147483647|4294967295|0+)(?:\.0+)?$/;

/** Any letter of `plainWords`. The class of all letters would take milliseconds to compile. */
const LETTER = "[a-zß-\\uffff]";

/** Signs alone, a spreadsheet's error, a word for "unknown", or a denial such as "not available" and "keine Angabe". */
const PLACEHOLDER = new RegExp(
  `^(?:[-–—?.*_/# ]+|#${LETTER}+[!?]|#n[/.]?[abdv]|0\\.0\\.0\\.0|00(?::00)+|[(<[]?(?:` +
    `n\\. ?[adnv]\\.?|n/[acd](?: .+)?|s/[dn]|k\\. ?a\\.?|tb[acd]|to be ${LETTER}+|xxx+|blank|empty|nil|null|void|dummy|other|` +
    `unk\\.?|(?:unknown|missing|none)(?: ${LETTER}+)?|un(?:named|assigned|specified|defined|connected|available|identified|determined)|` +
    "unbekannt|inconnue?|desconocid[oa]|desconhecid[oa]|sconosciut[oa]|onbekend|okand|ukjent|ukendt|tuntematon|" +
    "nieznan[ya]|neznam[ye]|ismeretlen|bilinmiyor|неизвестно|未知|不明|不详|无|なし|" +
    `(?:not(?: yet| in)?|nicht|keine?|niet|geen|nao|brak|ikke|нет|не) ${LETTER}+|` +
    // These start the names of places too, such as Sans Souci, so the next word must say what is lacking.
    "(?:non?|ohne|sans|sin|sem|senza) (?:value|node|bus|id|match|objet|" +
    `(?:da[dt]|n[ao]m|info|angab|disponib|defin|identif|ap+lic|rensei|conn|a[st][st]?i[gb]n|specif|especif)${LETTER}*))[)>\\]]?)$`,
  "u",
);

export function doubtVertices(file: ParsedFile): void {
  const { names, listing } = file.facts;
  const placeholders = placeholdersIn(names, listing === "distinct" ? [] : examinedIn(file));
  if (placeholders.length > 0) {
    const reading = placeholders.length > 1 ? "are read as vertices, though they" : "is read as a vertex, though it";
    const cause = `${listed(placeholders, 5)} ${reading} may stand for a missing value.`;
    file.doubt("placeholder-name", say`${cause} If so, take it out with ${option("vertex", placeholders[0])}.`, {
      data: { names: placeholders },
      weaker: () => ({ vertices: placeholders }),
    });
  }

  // The reader of such a format has dealt with the vertices that are out.
  if (listing === "distinct") return;
  for (const field of [IN_SERVICE, OUT_OF_SERVICE, STATUS]) {
    for (const column of file.nodes.matching(field)) {
      const isOut = column.decoder((value) => truthOf(value) === (field === OUT_OF_SERVICE));
      const out: number[] = [];
      for (let vertex = 0; vertex < names.count; vertex++) if (isOut(vertex)) out.push(vertex);
      if (out.length === 0) continue;
      const some = `${counted(out.length, "vertex")}, such as ${show(names.nameOf(out[0]))}`;
      const without = option("vertex", `${column.name}=${column.get(out[0])}`);
      file.doubt(
        "vertices-out-of-service",
        say`Marked as out of service, but still counted: ${some}. Take them out with ${without}.`,
        {
          data: { column: column.name, vertices: out.length },
          weaker: () => ({ vertices: out.map((vertex) => names.nameOf(vertex)) }),
        },
      );
    }
  }
}

/** A placeholder that joins many links is met in an even sample of their ends. */
function examinedIn({ facts, ends }: ParsedFile): number[] {
  const vertices = new Set(Array(Math.min(EXAMINED_NAMES, facts.names.count)).keys());
  // An odd step takes both ends in turn.
  for (let at = 0; at < ends.length; at += (ends.length / EXAMINED_NAMES) | 1) vertices.add(ends[at]);
  return [...vertices];
}

function placeholdersIn(names: VertexNames, examined: number[]): string[] {
  const first = examined.map((vertex) => names.nameOf(vertex));
  const all = [...new Set([...first, ...USUAL_PLACEHOLDERS.filter((name) => names.vertexOf(name) >= 0)])];
  const isNumber = (name: string): boolean => /^-?\d+(?:\.0+)?$/.test(name);
  const numbers = all.filter(isNumber).map(Number);

  /** -1, 0 and 9999 are ids like any other where the ids run up to them. */
  const standsApart = (name: string): boolean => {
    const number = Number(name);
    const others = numbers.filter((other) => other !== number);
    if (number < 0) return others.every((other) => other >= 0 || /^-9+$/.test(String(other)));
    if (names.vertexOf(String(number + 1)) >= 0 || names.vertexOf(String(number - 1)) >= 0) return false;
    return first.length > 2 && others.every((other) => (number === 0 ? other > 100 : other < number / 2));
  };
  return all.filter((name) => {
    if (isNumber(name)) return SENTINEL.test(name) && standsApart(name);
    return MISSING_VALUES.includes(name) || (!/[1-9]/.test(name) && PLACEHOLDER.test(plainWords(name)));
  });
}
