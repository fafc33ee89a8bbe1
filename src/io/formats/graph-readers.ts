/** The readers of general graph formats, each under the name of its format. */
export { readAdjacencyList as adjlist } from "./adjacency-list";
export { readDimacs as dimacs } from "./dimacs";
export { readDot as dot } from "./dot/read";
export { readGexf as gexf } from "./gexf";
export { readGml as gml } from "./gml";
export { readGraphml as graphml } from "./graphml";
export { readGeoJson as geojson } from "./json/geojson";
export { readJson as json } from "./json/read";
export { readMatrixMarket as mtx } from "./matrix-market";
export { readMetis as metis } from "./metis";
export { readPajek as pajek } from "./pajek";
export { readSif as sif } from "./sif";
export { readTntp as tntp } from "./tntp";
