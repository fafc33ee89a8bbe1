/** A TNTP road network: `<NAME> value` lines, then one directed link a line (Transportation Networks for Research). */
import { show } from "../../errors";
import { Fault } from "../errors";
import { counted } from "../../words";
import { renumber } from "../../graph/arrays";
import type { Draft } from "../store/draft";
import { NameTable } from "../store/name-table";
import { checkSize } from "../limits";
import { forEachLine, type Text, wordsOf } from "../text/lines";
import { countMismatch, declareSize, wholeNumber } from "./numbers";
import { rowWriter } from "./rows";

const COLUMNS = "init_node term_node capacity length free_flow_time b power speed toll link_type".split(" ");
const OTHER_FILE = "this TNTP file does not list the network's links. Pass the one whose name ends in _net.tntp";

export async function readTntp(text: Text, draft: Draft): Promise<void> {
  const names = (draft.names = new NameTable());
  const declared = new Map<string, number>();
  let columns = COLUMNS;
  let write: ReturnType<typeof rowWriter> | undefined;

  await forEachLine(text, draft, (line) => {
    if (line[0] === "<") {
      const [, what, value] = /^<NUMBER OF (NODES|LINKS)>\s*(\S+)/i.exec(line) ?? [];
      if (what) declared.set(what.toLowerCase(), wholeNumber(value, `the number of ${what.toLowerCase()}`));
      return checkSize(declared.get("nodes") ?? 0, declared.get("links"));
    }
    if (/^~\s*init_node\s+term_node\s/.test(line)) columns = wordsOf(line.replace(/[~;]/g, "").trim());
    const words = wordsOf(line.replace(/~.*|;/g, " ").trim());
    if (words.length === 0 || line[0] === "#") return;
    if (declared.size === 0 || /^origin$/i.test(words[0])) throw new Fault(OTHER_FILE, "none");
    if (words.length < 2) throw new Fault(`expected a link's two nodes, got ${show(line)}`);
    (write ??= rowWriter(draft.links, columns))(draft.edgeCount, words);
    const [from, to] = words.slice(0, 2).map((word) => names.add(String(wholeNumber(word, "a node number"))));
    draft.addEdge(from, to);
  });

  if (declared.size === 0) throw new Fault(OTHER_FILE, "none");
  const links = declared.get("links") ?? draft.edgeCount;
  if (links !== draft.edgeCount) throw countMismatch(links, draft.edgeCount, "link");
  draft.directed = true;
  addUnlinkedNodes(draft, names, declared.get("nodes") ?? names.count);
}

/** Nodes are numbered from 1, so those that no link names are known too. A few files keep other numbers. */
function addUnlinkedNodes(draft: Draft, names: NameTable, count: number): void {
  const numbers = Array.from({ length: names.count }, (_, vertex) => names.integerOf(vertex));
  if (numbers.every((number) => number >= 1 && number <= count)) {
    renumber(
      draft.edges,
      Uint32Array.from(numbers, (number) => number - 1),
    );
    declareSize(draft, count);
  } else if (names.count !== count) {
    draft.notice(
      `The file declares ${counted(count, "node")}, but its links name ${names.count}. Only those are kept.`,
    );
  }
}
