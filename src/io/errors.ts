import { EdgecutError } from "../errors";
import { terminalText } from "../escape";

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
