/** Controls, line separators and the marks that reorder text. Joiners stay: scripts and emoji need them. */
const INVISIBLE = /[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029]/gu;
const FORMULA = /^(?:[\t\r]|\s*[=+\-@＝＋－＠].)/s;
const SIGNED_NUMBER = /^[+-](?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const NEEDS_QUOTES = /[",;\t\r\n]|^[\s#%]|\s$/;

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
