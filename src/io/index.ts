export { FileError } from "./errors";
export type { Diagnostic } from "../network/diagnostic";
export { inspect } from "./inspect";
export { readGraph, readNetwork, streamGraph } from "./read";
export { formats } from "./types";
export type {
  Attachment,
  EdgeOrigin,
  Format,
  GraphFile,
  Input,
  Inspection,
  ReadNetworkOptions,
  ReadOptions,
  StreamedFile,
} from "./types";
