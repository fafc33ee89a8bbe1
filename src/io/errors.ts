import { EdgecutError } from "../errors";
import { type Diagnostic, diagnostic, sentence } from "../network/diagnostic";
import { spelled, type Spelling, type Wording } from "../wording";

/** What tells one refusal from another, for programs. */
type Cause = Partial<Pick<Diagnostic, "code" | "data">>;

/** A file that is broken, or that cannot be read without a guess. The message gives the file, line and cause. */
export class FileError extends EdgecutError {
  override readonly name: string = "FileError";
  readonly diagnostic: Diagnostic;

  constructor(
    reason: Wording,
    /** The `fileName` option. */
    readonly file?: string,
    /** Counted from 1. A fault of the whole file has none. */
    readonly line?: number,
    { code = "bad-file", data }: Cause = {},
  ) {
    const refusal = diagnostic("error", code, reason, { file, line, data });
    super("BAD_FILE", sentence(refusal));
    this.diagnostic = refusal;
  }

  override messageFor(spelling: Spelling): string {
    return sentence(this.diagnostic, spelling);
  }
}

/** A fault met by code that does not know the file's name. Reading turns it into a `FileError`. */
export class Fault extends Error {
  constructor(
    readonly reason: Wording,
    /** `current` is the line that is being read, `none` stands for the whole file. */
    readonly line: number | "current" | "none" = "current",
    readonly kind: Cause = {},
  ) {
    super(spelled(reason));
  }
}
