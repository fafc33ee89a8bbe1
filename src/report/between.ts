/** What separates two vertices, in words and as JSON. It is in vertex numbers. */
import type { Network } from "../network/types";
import { counted, grouped } from "../words";
import { cutRecords, namesOf } from "./columns";
import { cutLines, vertexText } from "./names";
import { pathsJson, pathsText, type Routes } from "./paths";

export interface Separation {
  u: number;
  v: number;
  /** `null` if it takes four edges or more, and nobody asked how many. */
  cut: number[] | null;
  /** Where vertices may fail, they make up the cut with the edges that join u and v directly. */
  cutVertices?: number[];
  routes?: Routes;
}

export function betweenJson(network: Network, { u, v, cut, cutVertices, routes }: Separation): object {
  return {
    u: network.nameOf(u),
    v: network.nameOf(v),
    connectivity: cut ? cut.length + (cutVertices?.length ?? 0) : 4,
    cut: cut && cutRecords(network, cut),
    cutVertices: cutVertices && namesOf(network, cutVertices),
    ...(routes && pathsJson(network, routes)),
  };
}

export function* betweenText(network: Network, { u, v, cut, cutVertices, routes }: Separation): Generator<string> {
  const pair = `${vertexText(network, u)} and ${vertexText(network, v)}`;
  if (cut === null) {
    yield `Connectivity 4 or more: no three failed links separate ${pair}.\n`;
    if (u !== v && !network.isCertificate) yield "Add --exact for the number.\n";
    return;
  }
  const vertices = cutVertices ?? [];
  const size = cut.length + vertices.length;
  if (size === 0) return yield `Connectivity 0: no path joins ${pair}.\n`;
  const failures = [
    ...(vertices.length > 0 ? [counted(vertices.length, "failed vertex")] : []),
    ...(cut.length > 0 ? [counted(cut.length, "failed link")] : []),
  ];
  const measure = cutVertices ? "Vertex connectivity" : "Connectivity";
  yield `${measure} ${grouped(size)}: ${failures.join(" and ")} can separate ${pair}.\n`;
  for (const vertex of vertices) yield `  vertex ${vertexText(network, vertex)}\n`;
  yield cutLines(network, cut);
  if (routes) yield* pathsText(network, routes);
}
