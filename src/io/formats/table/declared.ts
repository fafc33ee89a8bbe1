/** The vertices and links that a file says it has. */
import { firstWhere } from "../../../graph/buckets";
import { counted, grouped } from "../../../words";
import { checkSize } from "../../limits";
import type { Preamble } from "../../sniff/preamble";
import { plainInteger, type VertexNames } from "../../store/names";
import type { Sink } from "../../store/sink";

export function checkCounts({ counts }: Preamble, { position }: Sink): void {
  if (!counts) return;
  const { line } = position;
  position.line = counts.line;
  checkSize(counts.vertices.reduce((sum, count) => sum + count));
  position.line = line;
}

/** Holds the file against its comments. An excerpt keeps the comments of the whole, so a mismatch is only a notice. */
export function applyCounts({ bipartite, counts }: Preamble, names: VertexNames, listed: number, sink: Sink): void {
  if (bipartite) {
    sink.notice("bipartite", "The graph is bipartite and numbers each side from 1, so ids get the prefix L or R.");
  }
  if (!counts) return;
  if (counts.links !== listed && 2 * counts.links !== listed) {
    const wording = `A comment declares ${counted(counts.links, "link")}, but the file lists ${grouped(listed)}`;
    sink.notice("counts-differ", `${wording}. It may be cut short.`, { line: counts.line });
  } else if (counts.areIds) {
    const ranges = counts.vertices.map((count, side) => ({ prefix: bipartite ? "LR"[side] : "", first: 1, count }));
    sink.declare({ names: withDeclared(names, ranges) });
  }
}

/** The ids from `first` on, each written after the prefix. */
interface IdRange {
  prefix: string;
  first: number;
  count: number;
}

/**
 * The names that links use, followed by the other ids that a header declares. Those take no memory, however many
 * they are. If a link uses a name that is not declared, the header is wrong and the names stay as they are.
 */
export function withDeclared(names: VertexNames, ranges: IdRange[]): VertexNames {
  /** The rank of a name among all that are declared, or -1. */
  function rankOf(name: string): number {
    let before = 0;
    for (const { prefix, first, count } of ranges) {
      const id = name.startsWith(prefix) ? plainInteger(name.slice(prefix.length)) : -1;
      if (id >= first && id < first + count) return before + id - first;
      before += count;
    }
    return -1;
  }
  const used = Int32Array.from({ length: names.count }, (_, vertex) => rankOf(names.nameOf(vertex))).sort();
  const total = ranges.reduce((sum, { count }) => sum + count, 0);
  if (used[0] < 0 || total === names.count) return names;

  return {
    count: total,
    nameOf(vertex) {
      const unused = vertex - used.length;
      if (unused < 0) return names.nameOf(vertex);
      let rank = unused + firstWhere(0, used.length, (at) => used[at] - at > unused);
      let range = 0;
      while (rank >= ranges[range].count) rank -= ranges[range++].count;
      return ranges[range].prefix + (ranges[range].first + rank);
    },
    vertexOf(name) {
      const vertex = names.vertexOf(name);
      const rank = vertex < 0 ? rankOf(name) : -1;
      return rank < 0 ? vertex : used.length + rank - firstWhere(0, used.length, (at) => used[at] >= rank);
    },
  };
}
