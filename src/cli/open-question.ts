// Where a file leaves open whether two directions are one link, no answer may rest on their being two.
import type { Graph } from "../index";
import type { GraphFile } from "../io/types";
import { CommandError } from "./messages";

/** Throws unless the answer `holds` in the weaker reading too. `claim` starts the sentence that asks for the option. */
export function requireSettled(
  graph: GraphFile,
  claim: string,
  holds: (paired: Graph & { edges: Uint32Array }) => boolean,
): void {
  const kept = graph.ifPaired?.();
  if (!kept) return;
  const edges = new Uint32Array(2 * kept.length).map((_, end) => graph.edges[2 * kept[end >>> 1] + (end & 1)]);
  if (holds({ vertexCount: graph.vertexCount, edges, isCertificate: graph.isCertificate })) return;
  throw new CommandError(
    `${claim} links that are listed both ways are two links. ` +
      "Say which: --parallel keep if they are two, --parallel pair if they are one",
  );
}
