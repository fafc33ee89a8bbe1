/** Controls, line separators and the marks that reorder text. Joiners stay: scripts and emoji need them. */
const INVISIBLE = /[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029]/gu;
const FORMULA = /^(?:[\t\r]|\s*[=+\-@＝＋－＠].)/s;
const SIGNED_NUMBER = /^[+-](?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const NEEDS_QUOTES = /[",;\t\r\n]|^[\s#%]|\s$/;
const PLAIN_IN_JSON = /^[\w .:-]*$/;

/** Text that cannot move the cursor, change colours or reorder a line: such characters are shown as `\u001b`. */
export function terminalText(text: string): string {
  return text.replace(INVISIBLE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

function isFormula(text: string): boolean {
  return FORMULA.test(text) && !SIGNED_NUMBER.test(text);
}

/** A cell without the apostrophe that `csvField` may have put before it. */
export function unmarked(cell: string): string {
  return cell[0] === "'" && isFormula(cell.slice(1)) ? cell.slice(1) : cell;
}

/** One CSV cell. What a spreadsheet would run as a formula gets a leading apostrophe, which marks it as text. */
export function csvField(text: string): string {
  const inert = isFormula(text) ? `'${text}` : text;
  return NEEDS_QUOTES.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/**
 * A small value as JSON, on one line. A bigint becomes a number with all its digits, and a member that is `undefined`
 * is left out. JSON leaves some control characters as they are; the escapes of `terminalText` are JSON's own, so
 * nothing is lost.
 */
export function jsonText(value: unknown): string {
  if (typeof value === "string") return PLAIN_IN_JSON.test(value) ? `"${value}"` : terminalText(JSON.stringify(value));
  if (typeof value === "number") return Number.isFinite(value) ? String(value) : "null";
  if (typeof value !== "object" || value === null) return String(value ?? null);
  if (Symbol.iterator in value) return `[${Array.from(value as Iterable<unknown>, jsonText).join(", ")}]`;
  let members = "";
  for (const key in value) {
    const member = value[key as keyof typeof value];
    if (member !== undefined) members += `${members && ", "}${jsonText(key)}: ${jsonText(member)}`;
  }
  return `{${members}}`;
}

/** A name that has not been made a string: a plain integer, or if `integer` is -1, a range of UTF-8. */
export class RawName {
  integer = -1;
  bytes: Uint8Array = new Uint8Array(0);
  start = 0;
  end = 0;
}

/**
 * Gives a vertex's name. One that has the names as bytes also has `raw`, which fills in a `RawName` and returns whether
 * it could.
 */
export interface NameOf {
  (vertex: number): string;
  raw?: (vertex: number, raw: RawName) => boolean;
}

const enum Plain {
  Inside = 1,
  AtEitherEnd = 2,
}

/** For each byte, where in a name it never calls for an escape. */
const PLAIN = /* @__PURE__ */ Uint8Array.from({ length: 256 }, (_, code) =>
  code < 32 || code > 126 || '",;\\'.includes(String.fromCharCode(code))
    ? 0
    : Plain.Inside | (" #%=+-@".includes(String.fromCharCode(code)) ? 0 : Plain.AtEitherEnd),
);

/** True only for UTF-8 that both `csvField` and `jsonText` would leave as it is. */
export function isPlainName(bytes: Uint8Array, start: number, end: number): boolean {
  let all: number = Plain.Inside;
  for (let at = start; at < end; at++) all &= PLAIN[bytes[at]];
  return all !== 0 && (PLAIN[bytes[start]] & PLAIN[bytes[end - 1]] & Plain.AtEitherEnd) !== 0;
}

/** A DOT string, with its quotes, that Graphviz draws as this text. A line break stays a line break. */
export function dotString(text: string): string {
  const lines = text.split("\n").map((line) =>
    terminalText(line)
      .replace(/["\\]/g, "\\$&")
      // Graphviz expands HTML entities even in plain labels.
      .replace(/&(?=#?\w+;)/g, "&amp;"),
  );
  return `"${lines.join("\\n")}"`;
}
