/** A vertex and its neighbours on each line, or NetworkX's multiline form: `vertex count`, then a neighbour a line. */
import { show } from "../../errors";
import { Fault } from "../errors";
import type { Sink } from "../store/sink";
import { Interner } from "../store/interner";
import { plainInteger } from "../store/names";
import { setEntries } from "../scan/entries";
import { forEachLine, headLines, type Text } from "../text/lines";
import { countMismatch, wholeNumber } from "./numbers";

/** A name in quotes, a Python tuple or dictionary, a comment or a word. */
const WORD = /"([^"]*)"|\([^()]*\)|\{.*|#.*|[^\s,;]+/g;

function splitter(head: string, delimiter: string | undefined): (line: string) => string[] {
  delimiter ??= /^[^#\n]*\S\t/m.test(head) ? "\t" : undefined;
  return (line) => {
    if (line[0] === "#" || line[0] === "%") return [];
    const words =
      delimiter && delimiter !== " "
        ? line.split(delimiter).map((cell) => cell.trim().replace(/^"(.*)"$/, "$1"))
        : Array.from(line.matchAll(WORD), ([word, quoted]) => (word[0] === "#" ? "" : (quoted ?? word)));
    // People write `a: b c` and `a -> b c` too.
    const [vertex, ...neighbours] = words.filter((word) => word !== "" && word !== ":" && word !== "->");
    return vertex === undefined ? [] : [vertex.replace(/(?<=.):$/, ""), ...neighbours];
  };
}

/** In the plain form every neighbour has a line of its own, and a count would not. */
function isMultiline(rows: string[][]): boolean {
  if (rows.some((row) => row[1]?.[0] === "{")) return true;
  const firsts = new Set(rows.map((row) => row[0]));
  let hasCount = false;
  let left = 0;
  for (const row of rows) {
    if (row.length !== (left > 0 ? 1 : 2)) return false;
    left = left > 0 ? left - 1 : plainInteger(row[1]);
    if (left < 0) return false;
    hasCount ||= row.length === 2 && !firsts.has(row[1]);
  }
  return hasCount && rows.some((row) => row.length === 1);
}

export async function readAdjacencyList(text: Text, sink: Sink): Promise<void> {
  const names = new Interner();
  sink.declare({ names });
  const wordsOf = splitter(text.head, sink.options.delimiter);
  const rows = headLines(text).map((line) => wordsOf(line.trim()));
  const multiline = isMultiline(rows.filter((row) => row.length > 0));
  let skipsHeader = sink.options.header === true;
  let vertex = 0;
  let declared = 0;
  let found = 0;

  await forEachLine(text, sink.position, (line) => {
    const words = wordsOf(line);
    if (words.length === 0) return;
    if (skipsHeader) {
      skipsHeader = false;
    } else if (found < declared) {
      if (words.length > 1 && words[1][0] !== "{") throw new Fault(`expected one neighbour, got ${show(line)}`);
      setEntries(words.slice(1).join(), sink);
      sink.addLink(vertex, names.add(words[0]));
      found++;
    } else if (multiline) {
      if (words.length !== 2) throw new Fault(`expected a vertex and its number of neighbours, got ${show(line)}`);
      vertex = names.add(words[0]);
      declared = wholeNumber(words[1], "the number of neighbours");
      found = 0;
    } else {
      vertex = names.add(words[0]);
      for (let at = 1; at < words.length; at++) sink.addLink(vertex, names.add(words[at]));
    }
  });
  if (found < declared) throw countMismatch(declared, found, "neighbour");
  sink.declare({ listing: "unknown" });
}
