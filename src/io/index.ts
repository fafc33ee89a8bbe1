export { FileError } from "./errors";
export { readGraph, readNetwork, streamGraph } from "./read";
export { formats } from "./types";
export type {
  Attachment,
  EdgeOrigin,
  Format,
  GraphFile,
  Input,
  ReadNetworkOptions,
  ReadOptions,
  StreamedFile,
} from "./types";
