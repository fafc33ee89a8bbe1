/**
 * Text that mentions options. The library, the command and the explorer each spell an option in their own way,
 * so a message stays in parts until it is shown. The parts are plain data, which can be sent to another thread.
 */

/** An option by its name in the library, with the value to give it, if that is known. */
export interface Setting {
  readonly option: string;
  readonly value?: string | number | boolean;
}

export type Wording = string | readonly (string | Setting)[];

/** How one front end writes a setting. */
export type Spelling = (setting: Setting) => string;

export function option(name: string, value?: Setting["value"]): Setting {
  return value === undefined ? { option: name } : { option: name, value };
}

/** A template tag, as in say`Pass ${option("parallel", "keep")} to count them all.` Wordings nest. */
export function say(texts: TemplateStringsArray, ...values: (Wording | Setting | number)[]): Wording {
  return texts
    .flatMap((text, at) => [text, values[at] ?? []].flat())
    .map((part) => (typeof part === "number" ? String(part) : part));
}

export function spelled(wording: Wording, spelling: Spelling = asOption): string {
  if (typeof wording === "string") return wording;
  return wording.map((part) => (typeof part === "string" ? part : spelling(part))).join("");
}

export function settingsIn(wording: Wording): Setting[] {
  return typeof wording === "string" ? [] : wording.filter((part) => typeof part !== "string");
}

/** The flags that the library has as arguments of `Network.without`. */
const REMOVALS: Partial<Record<string, string>> = { vertex: "vertices", edge: "edges" };

/** As in a program: `parallel: "keep"`. */
export function asOption({ option, value }: Setting): string {
  const removal = REMOVALS[option];
  const literal = JSON.stringify(option === "where" ? [value] : value);
  if (removal) return `the network's without({ ${removal}${value === undefined ? "" : `: ${literal}`} })`;
  return value === undefined ? `\`${option}\`` : `${option}: ${literal}`;
}

/** As in a shell: `--parallel keep`. */
export function asFlag({ option, value }: Setting): string {
  const flag = `--${value === false ? "no-" : ""}${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
  if (value === undefined || typeof value === "boolean") return flag;
  const text = String(value);
  // The ends are given by a header or by a position, and quotes show which.
  const isHeader = (option === "source" || option === "target") && /\D/.test(text);
  if (!isHeader && /^(?:[\p{L}\p{N}_.,:=%+/@-]|!=)+$/u.test(text)) return `${flag} ${text}`;
  return /[$`\\"!]/.test(text) ? `${flag} '${text.replaceAll("'", "'\\''")}'` : `${flag} "${text}"`;
}
