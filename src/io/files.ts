/** The first of the three steps: each file is opened and given to the reader of its format. */
import { say } from "../wording";
import { detectFormat } from "./detect";
import { Fault, FileError } from "./errors";
import { readerOf } from "./formats";
import type { ParsedFile } from "./rules/parsed-file";
import { doubtVertices } from "./rules/vertex-doubts";
import type { Text } from "./text/lines";
import { openText } from "./open";
import { Source } from "./text/source";
import type { Format, Input } from "./types";

const PATH = /^(?:[^\n\r,;|\t{}<>]{1,250}\.[a-z][a-z\d]{0,7}|(?:[.~]{0,2}\/|[a-z]:\\)[^\n\r]{1,250})$/i;
const NOT_A_PATH =
  "A string is read as the file's content, and this one looks like a path. Pass the file's bytes or a stream";

/** Gives the faults of `work` the file's name and line. */
export function within<Result>(file: ParsedFile, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw located(error, file);
  }
}

export function located(error: unknown, file: ParsedFile, hint = ""): unknown {
  if (!(error instanceof Fault)) return error;
  const line = error.line === "current" ? file.position.line : error.line === "none" ? undefined : error.line;
  return new FileError(say`${error.reason}${hint}`, file.options.fileName, line, error.kind);
}

/** Opens the input for `use`, and closes it afterwards. */
export async function withText<Result>(
  input: Input,
  file: ParsedFile,
  use: (text: Text) => Promise<Result>,
): Promise<Result> {
  const source = new Source(input, file.options);
  const isPath = typeof input === "string" && PATH.test(input);
  if (isPath) file.doubt("path-as-content", `${NOT_A_PATH}.`);
  try {
    return await use(await openText(source, file));
  } catch (error) {
    throw located(error, file, isPath ? `. ${NOT_A_PATH}` : "");
  } finally {
    source.close();
  }
}

/** Gives the input to its reader. `prepare` is called once the format is known, before the first link. */
export function readLinks(
  input: Input,
  file: ParsedFile,
  prepare: (format: Format, text: Text) => void,
): Promise<void> {
  return withText(input, file, async (text) => {
    const format = file.options.format ?? (await detectFormat(text, file.options));
    prepare(format, text);
    const read = await readerOf(format);
    await read(text, file);
    doubtVertices(file);
  });
}
