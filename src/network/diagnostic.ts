/** What reading a file decided, doubted or refused. Programs go by its fields, and people read its `sentence`. */
import { terminalText } from "../escape";
import { type Setting, settingsIn, spelled, type Spelling, type Wording } from "../wording";

/**
 * - `notice`: something was decided or ignored, and the network is no weaker for it.
 * - `doubt`: the network may be weaker than it was read. A pass that rests on this says so.
 * - `question`: the same, but no pass may rest on it.
 * - `error`: the file is refused.
 */
export type Severity = "notice" | "doubt" | "question" | "error";

export interface Place {
  /** Absent for the main file, except in an error. */
  readonly file?: string;
  /** Counted from 1. */
  readonly line?: number;
}

/** What is not there if a doubt proves right, by number. A vertex takes its edges with it, and is not itself a loss. */
export interface WeakerReading {
  readonly edges: Uint32Array;
  readonly vertices: Uint32Array;
  /** Set if these edges are copies of others that stay: whoever takes out a copy takes out the link. */
  readonly repeats?: true;
}

export interface Diagnostic {
  /** Its kind, such as "open-pairing". Unlike the wording, it does not change between releases. */
  readonly code: string;
  readonly severity: Severity;
  readonly place: Place;
  /** The particulars, as JSON values. */
  readonly data: Readonly<Record<string, unknown>>;
  /** The options that the wording offers. */
  readonly settledBy: readonly Setting[];
  readonly wording: Wording;
  /** Works out the reading that a doubt or a question fears. It is absent if the file does not show what would go. */
  readonly weaker?: () => WeakerReading;
}

export interface DiagnosticDetails extends Place, Partial<Pick<Diagnostic, "data" | "weaker">> {}

export function diagnostic(
  severity: Severity,
  code: string,
  wording: Wording,
  { file, line, data = {}, weaker }: DiagnosticDetails = {},
): Diagnostic {
  const place = { ...(file !== undefined && { file }), ...(line !== undefined && { line }) };
  return { code, severity, place, data, settledBy: settingsIn(wording), wording, ...(weaker && { weaker }) };
}

/** Whether the network may be weaker than it was read. */
export function isDoubt({ severity }: Diagnostic): boolean {
  return severity === "doubt" || severity === "question";
}

/** One line that is safe for a terminal. Options are spelled as in a program, unless `spelling` says otherwise. */
export function sentence({ severity, place, wording }: Diagnostic, spelling?: Spelling): string {
  // Any other diagnostic names its line where that reads best.
  const line = severity === "error" && place.line && `line ${place.line}`;
  const prefix = [place.file, line].filter(Boolean).join(", ");
  return terminalText(`${prefix && `${prefix}: `}${spelled(wording, spelling)}`);
}
