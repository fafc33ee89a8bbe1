/** In a table any text makes a vertex, so a slip of the hand makes one too many. Names stay as written, with a notice. */
import { show } from "../../../errors";
import type { Draft } from "../../store/draft";
import type { NameTable } from "../../store/name-table";

/** Larger graphs are not typed by hand, and comparing their names would take longer than reading them. */
const MAX_COMPARED = 100_000;

export function noticeSuspectNames(names: NameTable, draft: Draft): void {
  const total = ["Total", "TOTAL", "Subtotal"].find((name) => names.vertexOf(name) >= 0);
  if (total) draft.doubt(`${show(total)} is read as a vertex, though it may start a row of totals.`);
  if (names.count > MAX_COMPARED) return;

  const spellings = new Map<string, string>();
  for (let vertex = 0; vertex < names.count; vertex++) {
    if (names.integerOf(vertex) >= 0) continue;
    const name = names.nameOf(vertex);
    if (/^\d(?:[.,]\d+)?E\+\d+$/i.test(name)) {
      return draft.doubt(
        `${show(name)} looks like an id that a spreadsheet has rounded, so it may be several vertices.`,
      );
    }
    const plain = plainSpelling(name);
    // Any other spelling of this name finds it among the vertices.
    if (plain === name) continue;
    const twin = names.vertexOf(plain) >= 0 ? plain : spellings.get(plain);
    if (twin !== undefined) return draft.notice(`${show(twin)} and ${show(name)} look alike, but are two vertices.`);
    spellings.set(plain, name);
  }
}

function plainSpelling(name: string): string {
  if (/^[\w-]*$/.test(name)) return name.toLowerCase();
  return name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/\s+/g, " ")
    .trim()
    .replace(/ # .*/, "")
    .replace(/^(\d+)\.0+$/, "$1");
}
