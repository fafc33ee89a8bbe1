// A graph as text that can sit inside the page: JSON, gzipped, in base64.
// It holds ids, labels, coordinates and edges, so a report gives away none of the file's other attributes.
import { EdgecutError } from "../errors";
import type { GraphFile } from "./types";

/** The element of the page that holds the snapshot, as it is while empty. */
export const SNAPSHOT_SLOT = '<script id="snapshot" type="text/plain"></script>';

export interface OpenedFile {
  fileName: string;
  graph: GraphFile;
}

interface Snapshot extends Pick<GraphFile, "format" | "notices" | "parallelEdges"> {
  fileName: string;
  ids: string[];
  labels: (string | null)[];
  edges: number[];
  /** JSON turns NaN into null. */
  coordinates?: (number | null)[];
}

/** Keeps the JSON well inside the longest string that a browser holds. */
const MAX_EDGES = 20_000_000;
const MAX_VERTICES = 5_000_000;

export function snapshotJson({ fileName, graph }: OpenedFile): string {
  const { vertexCount, format, notices, parallelEdges } = graph;
  const edgeCount = graph.edges.length / 2;
  if (vertexCount > MAX_VERTICES || edgeCount > MAX_EDGES) {
    throw new EdgecutError(
      "TOO_LARGE",
      `A page holds up to ${MAX_VERTICES} vertices and ${MAX_EDGES} edges, but ${fileName} has ${vertexCount} and ` +
        `${edgeCount}. Write the page without a file, and drop the file on it.`,
    );
  }
  return JSON.stringify({
    fileName,
    format,
    notices,
    parallelEdges,
    ids: Array.from({ length: vertexCount }, (_, vertex) => graph.nameOf(vertex)),
    labels: Array.from({ length: vertexCount }, (_, vertex) => graph.labelOf(vertex) ?? null),
    edges: Array.from(graph.edges),
    coordinates: graph.coordinates && Array.from(graph.coordinates),
  } satisfies Snapshot);
}

export async function openSnapshot(base64: string): Promise<OpenedFile> {
  const { fileName, ids, labels, edges, coordinates, ...facts } = await unpack(base64).catch((cause: unknown) => {
    throw new EdgecutError("BAD_FILE", "The graph inside this page is damaged. Write the page again.", { cause });
  });
  const graph: GraphFile = {
    ...facts,
    vertexCount: ids.length,
    edges: Uint32Array.from(edges),
    coordinates: coordinates && Float64Array.from(coordinates, (value) => value ?? NaN),
    nameOf: (vertex) => ids[vertex],
    vertexOf: (id) => ids.indexOf(id),
    labelOf: (vertex) => labels[vertex] ?? undefined,
  };
  return { fileName, graph };
}

async function unpack(base64: string): Promise<Snapshot> {
  const binary = atob(base64);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
}
