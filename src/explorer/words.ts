// Numbers and names as plain text.
import { EdgecutError } from "../errors";
import { asFlag } from "../wording";
import { counted, grouped } from "../words";

export { shareText } from "../report/amounts";
export { counted, grouped };

const MAX_NAME_LENGTH = 60;

/** A weight or a length, with its whole part and at least three digits. */
export function amount(value: number): string {
  return value >= 100 ? grouped(Math.round(value)) : value.toLocaleString("en", { maximumSignificantDigits: 3 });
}

export function shorten(text: string, length = MAX_NAME_LENGTH): string {
  return text.length > length ? `${text.slice(0, length - 1).replace(/\p{Surrogate}$/u, "")}…` : text;
}

/** Shortened and isolated, so that a right-to-left name cannot reorder the sentence round it. */
export function inline(name: string): string {
  // These marks could end the isolation from within.
  const short = shorten(name).replace(/[\u202a-\u202e\u2066-\u2069\u2029]/g, "\ufffd");
  return /^[ -~]*$/.test(short) ? short : `\u2068${short}\u2069`;
}

/** The first names of a list of `count`, and how many more there are. */
export function someNames(first: { name: string }[], count: number): string {
  const rest = count - first.length;
  return first.map(({ name }) => inline(name)).join(", ") + (rest > 0 ? ` and ${grouped(rest)} more` : "");
}

/** Follows every statement that something holds, while the reading of the file is in doubt. */
export function asRead({ doubts }: { doubts: unknown[] }): string {
  return doubts.length > 0 ? " in this reading of the file" : "";
}

/** The same for an answer that takes one-way links both ways. Captions need it, since they leave the page. */
export function asReadBothWays(facts: { doubts: unknown[]; directionCaveat?: string }): string {
  return asRead(facts) + (facts.directionCaveat ? ", ignoring direction" : "");
}

/** Options are spelled as flags, which the form of reading options shows too. */
export function messageOf(error: unknown): string {
  if (error instanceof EdgecutError) return error.messageFor(asFlag);
  return error instanceof Error ? error.message : String(error);
}
