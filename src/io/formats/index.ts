import type { Sink } from "../store/sink";
import { readTable } from "./table/read";
import type { Text } from "../text/lines";
import type { Format } from "../types";

/** Hands a file's links, nodes and attributes to the sink, and throws a `Fault` if the file is broken. */
type Reader = (text: Text, sink: Sink) => Promise<void>;

/** The readers of all but tables are loaded when a file needs one, which takes longer than reading most files. */
export async function readerOf(format: Format): Promise<Reader> {
  if (format === "matrix") return (await import("./table/matrix")).readMatrix;
  if (format === "edgelist" || format === "csv" || format === "xlsx") return readTable;
  return (await import("./readers"))[format];
}
