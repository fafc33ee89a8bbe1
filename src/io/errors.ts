import { EdgecutError, show } from "../errors";
import { terminalText } from "./escape";

/** A file that is broken, or that cannot be read without a guess. The message gives the file, line and cause. */
export class FileError extends EdgecutError {
  override readonly name: string = "FileError";

  constructor(
    reason: string,
    /** The `fileName` option. */
    readonly file?: string,
    /** Counted from 1. A fault of the whole file has none. */
    readonly line?: number,
  ) {
    const place = [file, line && `line ${line}`].filter(Boolean).join(", ");
    super("BAD_FILE", terminalText(place ? `${place}: ${reason}` : reason));
  }
}

/** A fault met by code that does not know the file's name. Reading turns it into a `FileError`. */
export class Fault extends Error {
  constructor(
    reason: string,
    /** `current` is the line that is being read, `none` stands for the whole file. */
    readonly line: number | "current" | "none" = "current",
  ) {
    super(reason);
  }
}

/** Some names in quotes, with a mark if there are more. */
export function listed(names: readonly string[], most = 20): string {
  return names.slice(0, most).map(show).join(", ") + (names.length > most ? ", …" : "");
}

/** "1 edge", "2,500 vertices". */
export function counted(count: number | bigint, one: string, many = one === "vertex" ? "vertices" : `${one}s`): string {
  return `${grouped(count)} ${Number(count) === 1 ? one : many}`;
}

/** With commas between the thousands. `toLocaleString` would add the loading of locale data to every run. */
export function grouped(count: number | bigint): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}
