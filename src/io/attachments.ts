/** The further files that `add` and `nodes` bring. */
import { readLinks } from "./files";
import { checkedOptions } from "./options";
import { ParsedFile } from "./rules/parsed-file";
import type { Attachment, Input, ReadOptions } from "./types";

/** A further file has these options of the main file, but a layout of its own. */
const SHARED_OPTIONS: readonly (keyof ReadOptions)[] = [
  ...(["parallel", "allRows", "where", "count", "id"] as const),
  ...(["linkAttributes", "nodeAttributes", "optionalAttributes", "encoding", "signal"] as const),
];

export function attached(attachment: Input | Attachment, main: ReadOptions): [Input, ReadOptions] {
  const { input, ...layout } =
    typeof attachment === "object" && attachment !== null && "input" in attachment ? attachment : { input: attachment };
  const shared = Object.fromEntries(SHARED_OPTIONS.map((name) => [name, main[name]]));
  return [input, checkedOptions({ ...shared, ...layout })];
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
