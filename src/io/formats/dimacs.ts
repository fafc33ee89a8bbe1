/** DIMACS: a `p` line with the counts, then `e` lines for edges or `a` lines for arcs. PACE leaves out the letter. */
import { show } from "../../errors";
import { Fault } from "../errors";
import type { Sink } from "../store/sink";
import { LinkList } from "../store/sink-links";
import { Balance } from "../../graph/balance";
import { forEachLine, type Text, wordsOf } from "../text/lines";
import { countMismatch, declareSize, numberedVertex, setWeight, wholeNumber } from "./numbers";

/** Vertex weights and vectors, terminals, and the parameters of generators. */
const IGNORED_LINES = new Set(["n", "v", "d", "x", "t", "s"]);

export async function readDimacs(text: Text, sink: Sink): Promise<void> {
  const { position } = sink;
  const links = new LinkList();
  sink.addList(links);
  let vertices = 0;
  let declared: number | undefined;
  /** With a cutwidth on its problem line, a PACE file lists its vertices in some order before the edges. */
  let orderLines = 0;

  await forEachLine(text, position, (line) => {
    if (line === "" || "c%#".includes(line[0])) return;
    const words = wordsOf(line);
    const kind = /^\d/.test(line) ? "e" : words.shift()!;
    if (kind === "p") {
      if (declared !== undefined) throw new Fault("this is a second problem line");
      if (/cnf|sat/.test(words[0])) throw new Fault("this is a DIMACS formula, not a graph");
      // PACE's one-sided crossing problem gives the sizes of two sides, whose vertices are numbered through.
      const sides = words.slice(1, words[0] === "ocr" ? 3 : 2);
      vertices = sides.reduce((sum, side) => sum + wholeNumber(side, "the number of vertices"), 0);
      declared = wholeNumber(words[sides.length + 1], "the number of links");
      if (words[0] === "ocr" && words.length > 4) orderLines = vertices;
      declareSize(sink, vertices, declared);
    } else if (declared === undefined) {
      throw new Fault(`expected a problem line such as "p edge 5 7", got ${show(line)}`);
    } else if (orderLines > 0 && words.length === 1) {
      orderLines--;
    } else if (kind === "e" || kind === "a") {
      if (words.length > 2) setWeight(sink, words[2]);
      links.add(numberedVertex(words[0], vertices), numberedVertex(words[1], vertices), position.line);
      if (kind === "a") sink.declare({ directed: true });
    } else if (!IGNORED_LINES.has(kind)) {
      throw new Fault(`expected a link such as "e 1 2", got ${show(line)}`);
    }
  });

  if (declared === undefined) throw new Fault("the problem line is missing");
  const listsBothWays = links.count === 2 * declared && new Balance().add(links.ends).symmetric;
  if (links.count !== declared && !listsBothWays) throw countMismatch(declared, links.count, "link");
  sink.declare({ listing: "unknown" });
}
