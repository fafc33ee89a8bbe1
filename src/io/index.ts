export { FileError } from "./errors";
export { readGraph, streamGraph } from "./read";
export { formats } from "./types";
export type { Attachment, EdgeOrigin, Format, GraphFile, Input, ReadOptions, StreamedFile } from "./types";
