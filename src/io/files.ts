/** The first of the three steps: each file is opened and given to the reader of its format. */
import { say } from "../wording";
import { detectFormat } from "./detect";
import { Fault, FileError } from "./errors";
import { readerOf } from "./formats";
import { Draft } from "./store/draft";
import { doubtVertices } from "./rules/suspects";
import { checkedOptions } from "./options";
import type { Text } from "./text/lines";
import { openText } from "./open";
import { Source } from "./text/source";
import type { Attachment, Format, Input, ReadOptions } from "./types";

const PATH = /^(?:[^\n\r,;|\t{}<>]{1,250}\.[a-z][a-z\d]{0,7}|(?:[.~]{0,2}\/|[a-z]:\\)[^\n\r]{1,250})$/i;
const NOT_A_PATH =
  "A string is read as the file's content, and this one looks like a path. Pass the file's bytes or a stream";

/** Gives the faults of `work` the draft's file and line. */
export function within<Result>(draft: Draft, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw located(error, draft);
  }
}

function located(error: unknown, draft: Draft, hint = ""): unknown {
  if (!(error instanceof Fault)) return error;
  const line = error.line === "current" ? draft.line : error.line === "none" ? undefined : error.line;
  return new FileError(say`${error.reason}${hint}`, draft.options.fileName, line, error.kind);
}

/** Opens the input for `use`, and closes it afterwards. */
export async function withText<Result>(
  input: Input,
  draft: Draft,
  use: (text: Text) => Promise<Result>,
): Promise<Result> {
  const source = new Source(input, draft.options);
  const isPath = typeof input === "string" && PATH.test(input);
  if (isPath) draft.doubt(`${NOT_A_PATH}.`);
  try {
    return await use(await openText(source, draft.options, draft));
  } catch (error) {
    throw located(error, draft, isPath ? `. ${NOT_A_PATH}` : "");
  } finally {
    source.close();
  }
}

/** Fills in the draft. `prepare` is called once the format is known, before the first link. */
export function readLinks(input: Input, draft: Draft, prepare?: (format: Format, text: Text) => void): Promise<Format> {
  return withText(input, draft, async (text) => {
    const format = draft.options.format ?? detectFormat(text, draft.options);
    prepare?.(format, text);
    const read = await readerOf(format);
    await read(text, draft);
    doubtVertices(draft);
    return format;
  });
}

/** A further file has the main file's rules on which links count, but a layout of its own. */
export function attached(file: Input | Attachment, main: ReadOptions): [Input, ReadOptions] {
  const { input, ...layout } = typeof file === "object" && file !== null && "input" in file ? file : { input: file };
  const { parallel, allRows, where, count, id, linkAttributes, nodeAttributes, encoding, signal } = main;
  const rules = { parallel, allRows, where, count, id, linkAttributes, nodeAttributes, encoding, signal };
  return [input, checkedOptions({ ...rules, ...layout })];
}

export async function readAdded(file: Input | Attachment, main: ReadOptions, named: boolean): Promise<Draft> {
  const [input, options] = attached(file, main);
  const draft = new Draft(options, named);
  await readLinks(input, draft, (_, { head }) => {
    // The main file's endpoint columns serve for a table that has them too.
    const { source, target } = main;
    const words = new Set(
      head
        .slice(0, 10_000)
        .toLowerCase()
        .split(/\s*[,;|\t\n"']\s*/),
    );
    const isShared = [source, target].every((name) => name && /\D/.test(name) && words.has(name.toLowerCase()));
    if (isShared && (options.source ?? options.target) === undefined) Object.assign(options, { source, target });
  });
  return draft;
}
