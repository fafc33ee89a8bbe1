/** The further files that `add` and `nodes` bring. */
import { readLinks } from "./files";
import { checkedOptions } from "./options";
import { ParsedFile } from "./rules/parsed-file";
import type { Attachment, Input, ReadOptions } from "./types";

/** A further file has the main file's rules on which links count, but a layout of its own. */
export function attached(attachment: Input | Attachment, main: ReadOptions): [Input, ReadOptions] {
  const { input, ...layout } =
    typeof attachment === "object" && attachment !== null && "input" in attachment ? attachment : { input: attachment };
  const { parallel, allRows, where, count, id, linkAttributes, nodeAttributes, optionalAttributes, encoding, signal } =
    main;
  const rules = {
    parallel,
    allRows,
    where,
    count,
    id,
    linkAttributes,
    nodeAttributes,
    optionalAttributes,
    encoding,
    signal,
  };
  return [input, checkedOptions({ ...rules, ...layout })];
}

export async function readAdded(
  attachment: Input | Attachment,
  main: ReadOptions,
  keepIds: boolean,
): Promise<ParsedFile> {
  const [input, options] = attached(attachment, main);
  const file = new ParsedFile(options, keepIds);
  await readLinks(input, file, (_, { head }) => {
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
  return file;
}
