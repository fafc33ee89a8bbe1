/** METIS: `n m [fmt [ncon]]`, then a line of neighbours for each vertex. */
import { show } from "../../errors";
import { Fault } from "../errors";
import { withRoom } from "../../graph/arrays";
import type { Draft } from "../store/draft";
import { Balance, pairDirections } from "../rules/repeats";
import { forEachLine, type Text, wordsOf } from "../text/lines";
import { type Header, isComment, parseHeader } from "./metis-header";
import { countMismatch, declareSize, numberedVertex, setWeight, wholeNumber } from "./numbers";

export async function readMetis(text: Text, draft: Draft): Promise<void> {
  let header: Header | undefined;
  let lineOfVertex = new Uint32Array(64);
  let vertex = 0;
  let loops = 0;

  await forEachLine(text, draft, (line) => {
    if (isComment(line) || (line === "" && vertex === (header?.vertices ?? 0))) return;
    if (!header) {
      header = parseHeader(line);
      if (!header) throw new Fault(`expected a METIS header "n m [fmt [ncon]]", got ${show(line)}`);
      if (header.leading > 0 || header.stride > 1) draft.ignoreWeights();
      return declareSize(draft, header.vertices, header.edges);
    }
    const { vertices, leading, weightAt, stride } = header;
    if (vertex === vertices) {
      throw new Fault(
        `the METIS header declares ${vertices} vertices, but more lines follow (an empty line is a vertex)`,
      );
    }
    const words = wordsOf(line);
    if (words.length < leading || (words.length - leading) % stride !== 0) throw new Fault("a weight is missing");
    if (leading > 0) wholeNumber(words[0], "a vertex weight");
    if (leading > weightAt) draft.nodes.column("weight")?.set(vertex, words[weightAt]);
    for (let at = leading; at < words.length; at += stride) {
      const neighbour = numberedVertex(words[at], draft);
      if (neighbour === vertex) loops++;
      if (stride > 1) setWeight(draft, words[at + 1]);
      draft.addEdge(vertex, neighbour);
    }
    lineOfVertex = withRoom(lineOfVertex, vertex + 1);
    lineOfVertex[vertex++] = draft.line;
  });

  if (!header) throw new Fault("the METIS header is missing");
  const links = (draft.edgeCount - loops) / 2;
  const countFits = [0, loops / 2, loops].includes(header.edges - links);
  // Editors strip the empty lines of the last vertices; the edge count shows that nothing else is gone.
  if (vertex < header.vertices && !countFits) throw countMismatch(header.vertices, vertex, "vertex");
  if (!new Balance().add(draft.edges).even) {
    const [from, to] = pairDirections(draft.edges, header.vertices).unmatched!;
    throw new Fault(
      `vertex ${from + 1} lists ${to + 1} more often than ${to + 1} lists ${from + 1}`,
      lineOfVertex[from],
    );
  }
  if (!countFits) throw countMismatch(header.edges, links + loops, "edge");
  if (vertex < header.vertices) draft.notice(`The vertices from ${vertex + 1} on have no line and are isolated.`);
  draft.listing = "paired";
}
