import { firstWhere } from "../../graph/buckets";
import { type Names, plainInteger } from "../store/names";

/** The ids from `first` on, each written after the prefix. */
export interface IdRange {
  prefix: string;
  first: number;
  count: number;
}

/**
 * The names that links use, followed by the other ids that a header declares. Those take no memory, however many
 * they are. If a link uses a name that is not declared, the header is wrong and the names stay as they are.
 */
export function withDeclared(names: Names, ranges: IdRange[]): Names {
  /** The place of a name among all that are declared, or -1. */
  function placeOf(name: string): number {
    let before = 0;
    for (const { prefix, first, count } of ranges) {
      const id = name.startsWith(prefix) ? plainInteger(name.slice(prefix.length)) : -1;
      if (id >= first && id < first + count) return before + id - first;
      before += count;
    }
    return -1;
  }
  const used = Int32Array.from({ length: names.count }, (_, vertex) => placeOf(names.nameOf(vertex))).sort();
  const total = ranges.reduce((sum, { count }) => sum + count, 0);
  if (used[0] < 0 || total === names.count) return names;

  return {
    count: total,
    nameOf(vertex) {
      const rank = vertex - used.length;
      if (rank < 0) return names.nameOf(vertex);
      let place = rank + firstWhere(0, used.length, (at) => used[at] - at > rank);
      let range = 0;
      while (place >= ranges[range].count) place -= ranges[range++].count;
      return ranges[range].prefix + (ranges[range].first + place);
    },
    vertexOf(name) {
      const vertex = names.vertexOf(name);
      const place = vertex < 0 ? placeOf(name) : -1;
      return place < 0 ? vertex : used.length + place - firstWhere(0, used.length, (at) => used[at] >= place);
    },
  };
}
