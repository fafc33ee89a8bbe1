// A graph as text that can sit inside the page: JSON, gzipped, in base64.
// Each member is copied by name, so a report gives away none of the file's other attributes.
import { EdgecutError } from "../errors";
import { type Names, originOf } from "./results";
import type { Supplied } from "../network/supply";
import type { GraphFile } from "../io/types";

/** The element of the page that holds the snapshot, as it is while empty. */
export const SNAPSHOT_SLOT = '<script id="snapshot" type="text/plain"></script>';

type Facts = Pick<GraphFile, "format" | "notices" | "doubts" | "parallelEdges" | "coordinateSystem" | "isCertificate">;

/** As much of a file as the explorer needs. */
export type ExploredGraph = Facts &
  Names &
  Pick<GraphFile, "vertexOf" | "coordinates" | "edgeId" | "edgeOrigin" | "edgesWithId">;

export interface Weights {
  /** What they measure. */
  name: string;
  unit?: string;
  values: Float64Array;
}

export interface OpenedFile {
  fileName: string;
  graph: ExploredGraph;
  /** By vertex number. It may be empty. */
  supply: number[];
  weights?: Weights;
  /** What those two were taken from. */
  supplyNotices: string[];
  /** The columns that could give the weights. A report does not even name them. */
  nodeColumns?: string[];
}

/** `column` is where the weights come from, unless they are the format's own. */
export function openedFile(
  fileName: string,
  graph: ExploredGraph,
  { supply = [], weights: values, notices = [] }: Supplied & { notices?: string[] },
  column?: string | false,
): OpenedFile {
  const measure = column
    ? { name: column }
    : graph.format === "matpower"
      ? { name: "load", unit: "MW" }
      : { name: "demand" };
  return { fileName, graph, supply, weights: values && { ...measure, values }, supplyNotices: notices };
}

/** JSON turns NaN, and what is missing from a list, into null. */
interface Snapshot extends Facts {
  fileName: string;
  ids: string[];
  labels: (string | null)[];
  coordinates?: (number | null)[];
  supply: number[];
  supplyNotices: string[];
  weights?: Omit<Weights, "values"> & { values: number[] };
  edges: number[];
  lines: number[];
  linkIds?: (string | null)[];
  linkFiles?: (string | null)[];
  edgeNumbers?: number[];
}

/** Keeps the JSON well inside the longest string that a browser holds. */
const MAX_EDGES = 20_000_000;
const MAX_VERTICES = 5_000_000;

export function snapshotJson({ fileName, graph, supply, weights, supplyNotices }: OpenedFile): string {
  const { vertexCount, format, notices, doubts, parallelEdges, coordinateSystem, isCertificate } = graph;
  const edgeCount = graph.edges.length / 2;
  if (vertexCount > MAX_VERTICES || edgeCount > MAX_EDGES) {
    throw new EdgecutError(
      "TOO_LARGE",
      `A page holds up to ${MAX_VERTICES} vertices and ${MAX_EDGES} edges, but ${fileName} has ${vertexCount} and ` +
        `${edgeCount}. Write the page without a file, and drop the file on it.`,
    );
  }
  const byVertex = <T>(valueOf: (vertex: number) => T): T[] =>
    Array.from({ length: vertexCount }, (_, v) => valueOf(v));
  const byEdge = <T>(valueOf: (edge: number) => T): T[] => Array.from({ length: edgeCount }, (_, e) => valueOf(e));
  const ifAny = (texts: (string | null)[]): typeof texts | undefined => (texts.some(Boolean) ? texts : undefined);
  return JSON.stringify({
    fileName,
    format,
    notices,
    doubts,
    parallelEdges,
    coordinateSystem,
    isCertificate,
    supply,
    supplyNotices,
    ids: byVertex((vertex) => graph.nameOf(vertex)),
    labels: byVertex((vertex) => graph.labelOf(vertex) ?? null),
    coordinates: graph.coordinates && Array.from(graph.coordinates),
    weights: weights && { ...weights, values: Array.from(weights.values) },
    edges: Array.from(graph.edges),
    lines: byEdge((edge) => graph.edgeOrigin(edge).line),
    linkIds: ifAny(byEdge((edge) => originOf(graph, edge)!.id ?? null)),
    linkFiles: ifAny(byEdge((edge) => graph.edgeOrigin(edge).file ?? null)),
    edgeNumbers: graph.edgeNumber && byEdge((edge) => graph.edgeNumber!(edge)),
  } satisfies Snapshot);
}

export async function openSnapshot(base64: string): Promise<OpenedFile> {
  const snapshot = await unpack(base64).catch((cause: unknown) => {
    throw new EdgecutError("BAD_FILE", "The graph inside this page is damaged. Write the page again.", { cause });
  });
  const { fileName, supply, supplyNotices, weights, ids, labels, coordinates, ...rest } = snapshot;
  const { edges, lines, linkIds, linkFiles, edgeNumbers, ...facts } = rest;
  const edgeId = (edge: number): string => linkIds?.[edge] ?? String(lines[edge]);
  const graph: ExploredGraph = {
    ...facts,
    vertexCount: ids.length,
    edges: Uint32Array.from(edges),
    coordinates: coordinates && Float64Array.from(coordinates, (value) => value ?? NaN),
    nameOf: (vertex) => ids[vertex],
    vertexOf: (id) => ids.indexOf(id),
    labelOf: (vertex) => labels[vertex] ?? undefined,
    edgeId,
    edgeOrigin: (edge) => ({
      id: linkIds?.[edge] ?? undefined,
      line: lines[edge],
      file: linkFiles?.[edge] ?? undefined,
    }),
    edgesWithId: (id) => [...lines.keys()].filter((edge) => edgeId(edge) === id),
    edgeNumber: edgeNumbers && ((edge) => edgeNumbers[edge]),
  };
  return {
    fileName,
    graph,
    supply,
    supplyNotices,
    weights: weights && { ...weights, values: Float64Array.from(weights.values) },
  };
}

async function unpack(base64: string): Promise<Snapshot> {
  const binary = atob(base64);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
}
