/** Vertices that may be none, in any format. They stay, with a doubt, since they join links that may not meet. */
import { show } from "../../errors";
import { MISSING_VALUES, truthOf } from "../../network/values";
import { option, say } from "../../wording";
import { counted, listed } from "../../words";
import { IN_SERVICE, OUT_OF_SERVICE, STATUS } from "../store/fields";
import type { VertexNames } from "../store/names";
import type { ParsedFile } from "./parsed-file";
import { plainWords } from "./states";

/** Vertices are numbered as they come, and a placeholder that many rows have comes early. */
const EXAMINED_NAMES = 2000;
/** These are looked up however late they come. */
const USUAL_PLACEHOLDERS = [...MISSING_VALUES, "unknown", "Unknown", "UNKNOWN", "TBD", "NOT AVAILABLE", "-1", "-9999"];

/** Signs alone, a word for "unknown", or a denial such as "not available", "keine Angabe" and "sin nombre". */
const PLACEHOLDER = new RegExp(
  "^(?:[-?.*_/# ]+|[(<[]?(?:n\\.[ad]\\.|n/d|k\\. ?a\\.|tb[acd]|xxx+|blank|empty|missing|unk(?:nown)?|" +
    "un(?:named|assigned|specified|defined|connected)|unbekannt|inconnue?|desconocid[oa]|desconhecid[oa]|" +
    "sconosciut[oa]|onbekend|okand|ukjent|ukendt|nieznan[ya]|bilinmiyor|неизвестно|未知|不明|不详|" +
    "(?:not|nicht|keine?|ohne|niet|geen|sans|non|sin|sem|nao|senza|brak|нет|не) \\p{L}+|" +
    "no (?:data|name|value|node|disponible|definido))[)>\\]]?)$",
  "u",
);

export function doubtVertices(file: ParsedFile): void {
  const { names, listing } = file.facts;
  const placeholders = placeholdersIn(names, listing === "distinct" ? 0 : EXAMINED_NAMES);
  if (placeholders.length > 0) {
    const reading = placeholders.length > 1 ? "are read as vertices, though they" : "is read as a vertex, though it";
    const cause = `${listed(placeholders, 5)} ${reading} may stand for a missing value.`;
    file.doubt("placeholder-name", say`${cause} If so, take it out with ${option("vertex", placeholders[0])}.`, {
      data: { names: placeholders },
      weaker: () => ({ vertices: placeholders }),
    });
  }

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

function placeholdersIn(names: VertexNames, examined: number): string[] {
  const first = Array.from({ length: Math.min(examined, names.count) }, (_, vertex) => names.nameOf(vertex));
  const all = [...new Set([...first, ...USUAL_PLACEHOLDERS.filter((name) => names.vertexOf(name) >= 0)])];
  const isNumber = (name: string): boolean => /^-?\d+(?:\.0+)?$/.test(name);
  const numbers = all.filter(isNumber).map(Number);

  /** -1, 0 and 9999 are ids like any other where the ids run up to them. */
  const standsApart = (name: string): boolean => {
    const number = Number(name);
    const others = numbers.filter((other) => other !== number);
    if (number < 0) return others.every((other) => other >= 0 || /^-9+$/.test(String(other)));
    if (names.vertexOf(String(number + 1)) >= 0 || names.vertexOf(String(number - 1)) >= 0) return false;
    return first.length > 2 && others.every((other) => (number === 0 ? other >= 1000 : other < number / 2));
  };
  return all.filter((name) => {
    if (isNumber(name)) return /^(?:-1|-9+|9{4,}|0)(?:\.0+)?$/.test(name) && standsApart(name);
    return MISSING_VALUES.includes(name) || (!/\d/.test(name) && PLACEHOLDER.test(plainWords(name)));
  });
}
