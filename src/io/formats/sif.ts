/** Cytoscape's Simple Interaction Format: a node, a kind of interaction, and the nodes that it has it with. */
import { Fault } from "../errors";
import { counted } from "../../words";
import type { Draft } from "../store/draft";
import { NameTable } from "../store/name-table";
import { forEachLine, type Text, wordsOf } from "../text/lines";

export async function readSif(text: Text, draft: Draft): Promise<void> {
  const names = (draft.names = new NameTable());
  const kinds = new NameTable();
  const interactions = new NameTable();
  const column = draft.links.column("interaction");
  // With a tab anywhere in the file, spaces are part of the names.
  const tabbed = /\S *\t\s*?\S/.test(text.head);
  let repeats = 0;

  await forEachLine(text, draft, (line) => {
    if (line === "" || line[0] === "#") return;
    if (!tabbed && line.includes("\t")) throw new Fault("this line has tabs, while those above have only spaces");
    const [name, kind, ...targets] = tabbed ? line.split("\t").map((cell) => cell.trim()) : wordsOf(line);
    if (kind !== undefined && targets.length === 0) {
      throw new Fault("expected a node, an interaction and a second node. For a plain pair, pass --format edgelist");
    }
    if (kind === undefined && /\s\S+\s/.test(name)) draft.notice(`Line ${draft.line} has no tab, so it is one name.`);
    const source = names.add(name);
    for (const target of targets.filter(Boolean).map((cell) => names.add(cell))) {
      const known = interactions.count;
      if (draft.options.parallel !== "keep" && interactions.add(`${source} ${kinds.add(kind)} ${target}`) < known) {
        repeats++;
        continue;
      }
      column?.set(draft.edgeCount, kind);
      draft.addEdge(source, target);
    }
  });
  if (repeats > 0) {
    draft.notice(
      `SIF ignores a repeated interaction, so ${counted(repeats, "is", "are")} left out. Pass --parallel keep to count them.`,
    );
  }
  draft.listing = "unknown";
}
