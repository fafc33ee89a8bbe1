import type { RawName } from "../../escape";

/** The names of vertices, by number. */
export interface VertexNames {
  readonly count: number;
  nameOf(vertex: number): string;
  /** -1 for an unknown name. */
  vertexOf(name: string): number;
  /** Gives a name without making a string of it, and returns whether it could. */
  raw?(vertex: number, name: RawName): boolean;
}

/** Every integer of this many digits is exact as a double. */
const MAX_DIGITS = 15;

/** The integer that is written exactly so, or -1: "7" is one, while "07" and "+7" are other names. */
export function plainInteger(name: string): number {
  if (name.length === 0 || name.length > MAX_DIGITS || (name.length > 1 && name[0] === "0")) return -1;
  let value = 0;
  for (let at = 0; at < name.length; at++) {
    const digit = name.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) return -1;
    value = value * 10 + digit;
  }
  return value;
}

/** The names `first`, `first + 1` and so on, which take no memory. */
export function numberedNames(count: number, first: number): VertexNames {
  return {
    count,
    nameOf: (vertex) => String(vertex + first),
    raw(vertex, name) {
      name.integer = vertex + first;
      return true;
    },
    vertexOf(name) {
      const vertex = plainInteger(name) - first;
      return vertex >= 0 && vertex < count ? vertex : -1;
    },
  };
}
