export { analyze } from "./analysis";
export * from "./augment";
export * from "./connectivity";
export { EdgecutError, type ErrorCode } from "./errors";
export { fromEdges, fromGraphology } from "./graph/named";
export * from "./outages";
export { createEdgeStream } from "./pipeline/stream";
export type * from "./types";
