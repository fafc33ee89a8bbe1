/** METIS: `n m [fmt [ncon]]`, then a line of neighbours for each vertex. */
import { show } from "../../errors";
import { Fault } from "../errors";
import { withRoom } from "../../graph/arrays";
import type { Sink } from "../store/sink";
import { LinkList } from "../store/sink-links";
import { Balance } from "../../graph/balance";
import { pairDirections } from "../../graph/repeats";
import { forEachLine, type Text, wordsOf } from "../text/lines";
import { type Header, isComment, parseHeader } from "./metis-header";
import { countMismatch, declareSize, numberedVertex, setWeight, wholeNumber } from "./numbers";

export async function readMetis(text: Text, sink: Sink): Promise<void> {
  const list = new LinkList();
  sink.addList(list);
  let header: Header | undefined;
  let lineOfVertex = new Uint32Array(64);
  let vertex = 0;
  let loops = 0;

  await forEachLine(text, sink.position, (line) => {
    if (isComment(line) || (line === "" && vertex === (header?.vertices ?? 0))) return;
    if (!header) {
      header = parseHeader(line);
      if (!header) throw new Fault(`expected a METIS header "n m [fmt [ncon]]", got ${show(line)}`);
      if (header.leading > 0 || header.stride > 1) sink.ignoreWeights();
      return void declareSize(sink, header.vertices, header.edges);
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
    if (leading > weightAt) sink.nodes.column("weight")?.set(vertex, words[weightAt]);
    for (let at = leading; at < words.length; at += stride) {
      const neighbour = numberedVertex(words[at], vertices);
      if (neighbour === vertex) loops++;
      if (stride > 1) setWeight(sink, words[at + 1]);
      list.add(vertex, neighbour, sink.position.line);
    }
    lineOfVertex = withRoom(lineOfVertex, vertex + 1);
    lineOfVertex[vertex++] = sink.position.line;
  });

  if (!header) throw new Fault("the METIS header is missing");
  const links = (list.count - loops) / 2;
  const countFits = [0, loops / 2, loops].includes(header.edges - links);
  // Editors strip the empty lines of the last vertices; the edge count shows that nothing else is gone.
  if (vertex < header.vertices && !countFits) throw countMismatch(header.vertices, vertex, "vertex");
  if (!new Balance().add(list.ends).even) {
    const [from, to] = pairDirections(list.ends, header.vertices).unmatched!;
    throw new Fault(
      `vertex ${from + 1} lists ${to + 1} more often than ${to + 1} lists ${from + 1}`,
      lineOfVertex[from],
    );
  }
  if (!countFits) throw countMismatch(header.edges, links + loops, "link");
  if (vertex < header.vertices)
    sink.notice("unlisted-vertices", `The vertices from ${vertex + 1} on have no line and are isolated.`);
  sink.declare({ listing: "paired" });
}
