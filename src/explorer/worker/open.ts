// From what the user drops, or what a report holds, to a network.
import { inspect } from "../../io/inspect";
import { sentence, type Diagnostic } from "../../network/diagnostic";
import { toNetwork } from "../../network/network";
import { columnsIn } from "../../network/select";
import { openSnapshot, readingOf, type OpenedFile } from "../../report/snapshot";
import { asFlag } from "../../wording";
import type { OpeningProgress, Refusal, Remark, FileSource } from "../protocol";
import { messageOf } from "../words";

export type OnProgress = (progress: OpeningProgress) => void;

export async function openSource(source: FileSource, report: OnProgress): Promise<OpenedFile | Refusal> {
  if ("snapshot" in source) return openSnapshot(source.snapshot);
  const { file } = source;
  const { supply, weight, unit, edge: edges, vertex: vertices, ...options } = source.options;
  let reported = 0;
  const onProgress = (bytes: number): void => {
    const fraction = bytes / file.size;
    if (fraction < reported + 0.01) return;
    reported = fraction;
    report({ step: "reading", fraction });
  };
  const optionalAttributes = [...columnsIn(supply, edges, vertices), ...(weight ? [weight] : [])];
  const inspection = await inspect(file, { ...options, fileName: file.name, optionalAttributes, onProgress });
  const reading = readingOf(inspection);
  if (!inspection.graph) return { ...remarkOf(inspection.refusal!), reading };
  try {
    const network = toNetwork(inspection.graph, { supply, weights: weight, unit }).without({ edges, vertices });
    // Without any supply the page would fall back on the largest piece, and pass that off as supplied.
    if (network.supply?.length === 0)
      return { text: "--vertex takes out the whole supply.", options: ["vertex"], reading };
    return { fileName: file.name, network, reading };
  } catch (error) {
    return { text: messageOf(error), options: [], reading };
  }
}

export function remarkOf(diagnostic: Diagnostic): Remark {
  return { text: sentence(diagnostic, asFlag), options: diagnostic.settledBy.map(({ option }) => option) };
}
