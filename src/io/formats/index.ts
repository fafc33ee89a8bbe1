import type { Draft } from "../graph/draft";
import { readMatrix } from "../table/matrix";
import { readTable } from "../table/read";
import type { Text } from "../text/lines";
import type { Format } from "../types";

/** Hands a file's links, nodes and attributes to the draft, and throws a `Fault` if the file is broken. */
type Reader = (text: Text, draft: Draft) => Promise<void>;

/** A reader is loaded when a file needs it, which takes longer than reading most files. */
export const readers: Record<Format, Reader> = {
  edgelist: readTable,
  csv: readTable,
  matrix: readMatrix,
  xlsx: readTable,
  metis: async (...file) => (await import("./metis")).readMetis(...file),
  mtx: async (...file) => (await import("./matrix-market")).readMatrixMarket(...file),
  dimacs: async (...file) => (await import("./dimacs")).readDimacs(...file),
  gml: async (...file) => (await import("./gml")).readGml(...file),
  graphml: async (...file) => (await import("./graphml")).readGraphml(...file),
  gexf: async (...file) => (await import("./gexf")).readGexf(...file),
  pajek: async (...file) => (await import("./pajek")).readPajek(...file),
  dot: async (...file) => (await import("./dot/read")).readDot(...file),
  json: async (...file) => (await import("./json/read")).readJson(...file),
  geojson: async (...file) => (await import("./json/geojson")).readGeoJson(...file),
  matpower: async (...file) => (await import("./matpower")).readMatpower(...file),
  epanet: async (...file) => (await import("./epanet")).readEpanet(...file),
  tntp: async (...file) => (await import("./tntp")).readTntp(...file),
  sif: async (...file) => (await import("./sif")).readSif(...file),
  adjlist: async (...file) => (await import("./adjacency-list")).readAdjacencyList(...file),
};
