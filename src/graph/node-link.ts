/** Node-link objects, as d3, NetworkX and graphology's `export()` have them. */
import { EdgecutError, show } from "../errors";
import type { Link, NodeLink } from "../types";
import { isIndex, isIterable, isName, isObject } from "./validate";

/** What names a node of a node-link object: its `id`, `key` or `name`, or else its position. */
type NameOfNode<Node> = Node extends { readonly id: infer Id }
  ? Id
  : Node extends { readonly key: infer Key }
    ? Key
    : Node extends { readonly name: infer Name }
      ? Name | number
      : Node extends object
        ? number
        : Node;

export type NodeName<Data> = Data extends { readonly nodes: Iterable<infer Node> } ? NameOfNode<Node> : never;

export function isNodeLink(value: unknown): value is NodeLink<unknown> {
  const { nodes, links, edges } = (value ?? {}) as Record<string, unknown>;
  return isIterable(nodes) && isIterable(links ?? edges);
}

export function isLink(value: unknown): value is Link<unknown> {
  return isObject(value) && ("source" in value || "target" in value);
}

function valuesOf(nodes: unknown[], field: string): unknown[] {
  return nodes.map((node) => (isObject(node) ? node[field] : node));
}

/** Nodes without ids go by `name` if that tells them apart, or else by position. */
function namesWithoutIds(nodes: unknown[]): unknown[] {
  const names = valuesOf(nodes, "name");
  return names.every(isName) && new Set(names).size === names.length ? names : [...nodes.keys()];
}

/** The names of the nodes, and the links as pairs of those names. */
export function namesAndPairs(data: NodeLink<unknown>, key: (name: unknown) => unknown): [unknown[], unknown[]] {
  const nodes = [...data.nodes];
  const ids = [valuesOf(nodes, "id"), valuesOf(nodes, "key")].find((values) => values.some(isName));
  const names = ids ?? namesWithoutIds(nodes);
  const positions = new Map<unknown, number>();
  names.forEach((name, position) => {
    if (!isName(name) || positions.has(key(name))) {
      throw new EdgecutError("INVALID_GRAPH", `node ${position} needs an id of its own, but has ${show(name)}`);
    }
    positions.set(key(name), position);
  });
  // A simulation of d3's puts the nodes themselves in place of their ids.
  const held = new Map(nodes.map((node, position) => [node, position]));
  // By default d3 takes a number for a position. That is safe only where it cannot be an id.
  const takesPositions = !names.some((name) => typeof name === "number" || (ids && /^\d+$/.test(String(name))));

  const nameAt = (end: unknown, edge: number): unknown => {
    const position =
      takesPositions && isIndex(end, nodes.length)
        ? end
        : (held.get(end) ?? (isName(end) ? positions.get(key(isObject(end) ? (end.id ?? end) : end)) : undefined));
    if (position !== undefined) return names[position];
    const hint = Array.isArray(end) ? "; to compare arrays, pass { key: JSON.stringify }" : "";
    throw new EdgecutError("INVALID_GRAPH", `edge ${edge} has the endpoint ${show(end)}, which is no node${hint}`);
  };
  const pairs = Array.from<unknown, unknown>((data.links ?? data.edges)!, (link, edge) => {
    const ends = isLink(link) ? [link.source, link.target] : link;
    return Array.isArray(ends) ? ends.slice(0, 2).map((end) => nameAt(end, edge)) : link;
  });
  return [names, pairs];
}
