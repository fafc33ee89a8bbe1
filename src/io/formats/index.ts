import type { Sink } from "../store/sink";
import { readTable } from "./table/read";
import type { Text } from "../text/lines";
import type { Format } from "../types";

/** Hands a file's links, nodes and attributes to the sink, and throws a `Fault` if the file is broken. */
type Reader = (text: Text, sink: Sink) => Promise<void>;

/** The readers of all but tables are loaded when a file needs one, in two groups, since each load costs time. */
export async function readerOf(format: Format): Promise<Reader> {
  if (format === "matrix") return (await import("./table/matrix")).readMatrix;
  if (format === "edgelist" || format === "csv" || format === "xlsx") return readTable;
  if (format === "epanet" || format === "matpower" || format === "pandapower" || format === "psse") {
    return (await import("./model-readers"))[format];
  }
  return (await import("./graph-readers"))[format];
}
