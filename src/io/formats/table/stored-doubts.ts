/** A certificate keeps the doubts of the file that it was made from as comments, which an older reader skips. */
import { type Diagnostic, sentence } from "../../../network/diagnostic";
import { asFlag } from "../../../wording";
import type { Reporter } from "../../store/sink";

const STORED_DOUBT = /^# edgecut (doubt|question): (.*)/;

export function storedDoubt(doubt: Diagnostic): string {
  return `# edgecut ${doubt.severity}: ${doubt.data.stored ?? sentence(doubt, asFlag)}\n`;
}

/** Raises the doubt that a line keeps, if it keeps one. The rows that it spoke of are gone, so any pass rests on it. */
export function raiseStoredDoubt(line: string, reporter: Reporter): void {
  const [, severity, stored] = STORED_DOUBT.exec(line) ?? [];
  if (!stored) return;
  const wording = `This certificate's own file left a doubt, which only a new run of sparsify can settle. ${stored}`;
  reporter.doubt("stored-doubt", wording, { data: { stored }, forbidsPass: severity === "question" });
}
