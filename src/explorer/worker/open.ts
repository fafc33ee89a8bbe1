// From what the user drops, or what a report holds, to a network.
import { EdgecutError } from "../../errors";
import { terminalText } from "../../escape";
import { inspect } from "../../io/inspect";
import { sentence, type Diagnostic } from "../../network/diagnostic";
import { toNetwork } from "../../network/network";
import { columnsIn } from "../../network/select";
import { openSnapshot, readingOf, type InspectionData, type OpenedFile } from "../../report/snapshot";
import { option, say, type Wording } from "../../wording";
import type { OpeningProgress, Refusal, FileSource } from "../protocol";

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
  let reading: InspectionData | undefined;
  try {
    const inspection = await inspect(file, { ...options, fileName: file.name, optionalAttributes, onProgress });
    reading = readingOf(inspection);
    if (!inspection.graph) return { reason: wordingOf(inspection.refusal!), reading };
    const network = toNetwork(inspection.graph, { supply, weights: weight, unit }).without({ edges, vertices });
    // Without any supply the page would fall back on the largest piece, and pass that off as supplied.
    if (network.supply?.length === 0) return { reason: say`${option("vertex")} takes out the whole supply.`, reading };
    return { fileName: file.name, network, reading };
  } catch (error) {
    // Thrown, it would reach the page as a plain message, with its options spelled as in a program.
    if (error instanceof EdgecutError) return { reason: error.wording, reading };
    throw error;
  }
}

/** A diagnostic's sentence in its parts, so that the page can set off the options, and mark them in its form. */
export function wordingOf(diagnostic: Diagnostic): Wording {
  const place = sentence({ ...diagnostic, wording: "" });
  return [place, diagnostic.wording].flat().map((part) => (typeof part === "string" ? terminalText(part) : part));
}
