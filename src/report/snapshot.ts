// A network as text that can sit inside the explorer's page: JSON, gzipped, in base64.
// Each member is copied by name, so a report gives away none of the file's other attributes.
import { EdgecutError } from "../errors";
import { lazy } from "../graph/lazy";
import type { GraphFile, Inspection } from "../io/types";
import type { Diagnostic } from "../network/diagnostic";
import { toNetwork } from "../network/network";
import type { Network } from "../network/types";
import { originOf } from "./names";

/** The element of the page that holds the snapshot, as it is while empty. */
export const SNAPSHOT_SLOT = '<script id="snapshot" type="text/plain"></script>';

/** The part of an inspection that is plain data, and that the network itself does not have. */
export type InspectionData = Omit<Inspection, "graph" | "diagnostics" | "refusal">;

export function readingOf({ format, table, columns, rows, firstLinks, pinnedBy }: Inspection): InspectionData {
  return { format, table, columns, rows, firstLinks, pinnedBy };
}

export interface OpenedFile {
  fileName: string;
  network: Network & Pick<GraphFile, "format">;
  reading: InspectionData;
}

/** The members of a network that JSON holds as they are. */
const PLAIN = [
  "format",
  "parallelEdges",
  "coordinateSystem",
  "isCertificate",
  "supply",
  "unit",
  "weightColumn",
  "vertexNoun",
] as const;

type PlainMembers = Pick<OpenedFile["network"], (typeof PLAIN)[number]>;

/** JSON turns NaN, and what is missing from a list, into null. */
interface Snapshot extends Omit<OpenedFile, "network"> {
  plain: PlainMembers & Pick<Network, "diagnostics" | "supplyDiagnostics">;
  ids: string[];
  labels: (string | null)[];
  coordinates?: (number | null)[];
  weights?: number[];
  edges: number[];
  oneWay?: number[];
  lines: number[];
  linkIds?: (string | null)[];
  linkFiles?: (string | null)[];
  edgeNumbers?: number[];
}

/** Keeps the JSON well inside the longest string that a browser holds. */
const MAX_EDGES = 20_000_000;
const MAX_VERTICES = 5_000_000;

export function snapshotJson({ fileName, network, reading }: OpenedFile): string {
  const { vertexCount, coordinates, weights, oneWay } = network;
  const edgeCount = network.edges.length / 2;
  if (vertexCount > MAX_VERTICES || edgeCount > MAX_EDGES) {
    throw new EdgecutError(
      "TOO_LARGE",
      `A page holds up to ${MAX_VERTICES} vertices and ${MAX_EDGES} links, but ${fileName} has ${vertexCount} and ` +
        `${edgeCount}. Write the page without a file, and drop the file on it.`,
    );
  }
  const byVertex = <T>(valueOf: (vertex: number) => T): T[] =>
    Array.from({ length: vertexCount }, (_, v) => valueOf(v));
  const byEdge = <T>(valueOf: (edge: number) => T): T[] => Array.from({ length: edgeCount }, (_, e) => valueOf(e));
  const ifAny = (texts: (string | null)[]): typeof texts | undefined => (texts.some(Boolean) ? texts : undefined);
  const withoutData = (diagnostic: Diagnostic): Diagnostic => ({ ...diagnostic, data: {} });
  return JSON.stringify({
    fileName,
    reading: withoutOtherColumns(reading),
    plain: {
      ...(Object.fromEntries(PLAIN.map((member) => [member, network[member]])) as PlainMembers),
      diagnostics: network.diagnostics.map(withoutData),
      supplyDiagnostics: network.supplyDiagnostics.map(withoutData),
    },
    ids: byVertex((vertex) => network.nameOf(vertex)),
    labels: byVertex((vertex) => network.labelOf(vertex) ?? null),
    coordinates: coordinates && Array.from(coordinates),
    weights: weights && Array.from(weights),
    edges: Array.from(network.edges),
    oneWay: oneWay && Array.from(oneWay),
    lines: byEdge((edge) => network.edgeOrigin(edge).line),
    linkIds: ifAny(byEdge((edge) => originOf(network, edge)?.id ?? null)),
    linkFiles: ifAny(byEdge((edge) => network.edgeOrigin(edge).file ?? null)),
    edgeNumbers: network.lineage && byEdge((edge) => network.edgeNumber(edge)),
  } satisfies Snapshot);
}

/** No row of the table, no column's values, and not even the names of the columns that play no part. */
function withoutOtherColumns({ table, columns, ...rest }: InspectionData): InspectionData {
  return {
    ...rest,
    table: table && { delimiter: table.delimiter, headerLine: table.headerLine, columns: [], rows: [] },
    columns: columns.filter(({ role }) => role !== "unused").map(({ name, role, reason }) => ({ name, role, reason })),
  };
}

export async function openSnapshot(base64: string): Promise<OpenedFile> {
  const snapshot = await unpack(base64).catch((cause: unknown) => {
    throw new EdgecutError("BAD_FILE", "The network inside this page is damaged. Write the page again.", { cause });
  });
  const { fileName, reading, plain, ids, labels, coordinates, weights } = snapshot;
  const { edges, oneWay, lines, linkIds, linkFiles, edgeNumbers } = snapshot;
  const numberOfId = lazy(() => new Map(ids.map((id, vertex) => [id, vertex])));
  const edgeId = (edge: number): string => linkIds?.[edge] ?? String(lines[edge]);
  const graph = {
    ...plain,
    vertexCount: ids.length,
    edges: Uint32Array.from(edges),
    coordinates: coordinates && Float64Array.from(coordinates, (value) => value ?? NaN),
    weights: weights && Float64Array.from(weights),
    oneWay: oneWay && Uint8Array.from(oneWay),
    nameOf: (vertex: number) => ids[vertex],
    vertexOf: (id: string) => numberOfId().get(id) ?? -1,
    labelOf: (vertex: number) => labels[vertex] ?? undefined,
    edgeId,
    edgeOrigin: (edge: number) => ({
      id: linkIds?.[edge] ?? undefined,
      line: lines[edge],
      file: linkFiles?.[edge] ?? undefined,
    }),
    edgesWithId: (id: string) => [...lines.keys()].filter((edge) => edgeId(edge) === id),
    ...(edgeNumbers && { edgeNumber: (edge: number) => edgeNumbers[edge] }),
  };
  return { fileName, reading, network: toNetwork(graph) as OpenedFile["network"] };
}

async function unpack(base64: string): Promise<Snapshot> {
  const binary = atob(base64);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
}
