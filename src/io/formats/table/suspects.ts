/**
 * In a table any text makes a vertex, so a slip of the hand makes one too many. Names stay as written, with a notice.
 */
import { show } from "../../../errors";
import type { Interner } from "../../store/interner";
import type { Reporter } from "../../store/sink";

/** Larger graphs are not typed by hand, and comparing their names would take longer than reading them. */
const MAX_COMPARED = 100_000;
const ROUNDED = /^\d(?:[.,]\d+)?E\+\d+$/i;

export function reportSuspectNames(names: Interner, reporter: Reporter): void {
  const doubt = (code: string, vertices: string[], clause: string): void => {
    if (vertices.length > 0) reporter.doubt(code, `${show(vertices[0])} ${clause}.`, { weaker: () => ({ vertices }) });
  };
  const totals = ["Total", "TOTAL", "Subtotal"].filter((name) => names.vertexOf(name) >= 0);
  doubt("totals-as-vertex", totals, "is read as a vertex, though it may start a row of totals");
  if (names.count > MAX_COMPARED) return;

  const words: string[] = [];
  for (let vertex = 0; vertex < names.count; vertex++)
    if (names.integerOf(vertex) < 0) words.push(names.nameOf(vertex));
  const rounded = words.filter((name) => ROUNDED.test(name));
  doubt("rounded-ids", rounded, "looks like an id that a spreadsheet has rounded, so it may be several vertices");

  const spellings = new Map<string, string>();
  for (const name of words) {
    const plain = plainSpelling(name);
    // Any other spelling of this name finds it among the vertices.
    if (plain === name) continue;
    const twin = names.vertexOf(plain) >= 0 ? plain : spellings.get(plain);
    if (twin !== undefined) {
      return reporter.notice("similar-names", `${show(twin)} and ${show(name)} look alike, but are two vertices.`);
    }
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
