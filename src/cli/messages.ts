// Everything that the command says on standard error: failures, notices and progress.
import { getSystemErrorMap } from "node:util";
import { terminalText } from "../escape";
import { type Diagnostic, sentence } from "../network/diagnostic";
import { asFlag } from "../wording";

/** A failure that the user can put right. It is shown without a stack trace, and the command exits with status 2. */
export class CommandError extends Error {}

/** Puts an error of the operating system into words, as in "cannot read x: permission denied". Others pass through. */
export function explained(error: unknown, attempt: string): unknown {
  const cause = getSystemErrorMap().get((error as NodeJS.ErrnoException | undefined)?.errno ?? 0)?.[1];
  return cause === undefined ? error : new CommandError(`cannot ${attempt}: ${cause}`);
}

export function inputName(path: string): string {
  return path === "-" ? "standard input" : path;
}

/** Prints one line on standard error. It may quote the user's text. */
export function tell(message: string): void {
  clearProgress();
  process.stderr.write(`edgecut: ${terminalText(message)}\n`);
}

export function showNotices(notices: readonly (string | undefined)[]): void {
  for (const notice of notices) if (notice) tell(`note: ${notice}`);
}

export function showDiagnostics(diagnostics: readonly Diagnostic[], prefix = ""): void {
  showNotices(diagnostics.map((diagnostic) => prefix + sentence(diagnostic, asFlag)));
}

const QUIET_START_MS = 500;
const REDRAW_MS = 100;
const ERASE_TO_END = "\x1b[K";

let nextDraw = QUIET_START_MS;
let progressShown = false;

/** Shows progress until the next output, for work that leaves no chance to report. Only a terminal gets it. */
export function announce(status: string): void {
  if (!process.stderr.isTTY || process.env.TERM === "dumb") return;
  // A line that wrapped could not be erased.
  process.stderr.write(`\r${status.slice(0, (process.stderr.columns || 80) - 1)}${ERASE_TO_END}`);
  progressShown = true;
}

/** Like `announce`, but it may be called at any rate, and says nothing in a short run. */
export function showProgress(status: string): void {
  // `performance` would have to be loaded first.
  const now = 1000 * process.uptime();
  if (now < nextDraw) return;
  nextDraw = now + REDRAW_MS;
  announce(status);
}

export function clearProgress(): void {
  if (progressShown) process.stderr.write(`\r${ERASE_TO_END}`);
  progressShown = false;
}

export function megabytes(bytes: number): string {
  return `${Math.round(bytes / 1e6)} MB`;
}
