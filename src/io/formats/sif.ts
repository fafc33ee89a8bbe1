/** Cytoscape's Simple Interaction Format: a node, a kind of interaction, and the nodes that it has it with. */
import { option, say } from "../../wording";
import { Fault } from "../errors";
import { counted } from "../../words";
import type { Sink } from "../store/sink";
import { Interner } from "../store/interner";
import { forEachLine, type Text, wordsOf } from "../text/lines";

export async function readSif(text: Text, sink: Sink): Promise<void> {
  const names = new Interner();
  sink.declare({ names });
  const kinds = new Interner();
  const interactions = new Interner();
  const column = sink.links.column("interaction");
  // With a tab anywhere in the file, spaces are part of the names.
  const tabbed = /\S *\t\s*?\S/.test(text.head);
  let repeats = 0;

  await forEachLine(text, sink.position, (line) => {
    if (line === "" || line[0] === "#") return;
    if (!tabbed && line.includes("\t")) throw new Fault("this line has tabs, while those above have only spaces");
    const [name, kind, ...targets] = tabbed ? line.split("\t").map((cell) => cell.trim()) : wordsOf(line);
    if (kind !== undefined && targets.length === 0) {
      throw new Fault(
        say`expected a node, an interaction and a second node. For a plain pair, pass ${option("format", "edgelist")}`,
      );
    }
    if (kind === undefined && /\s\S+\s/.test(name))
      sink.notice("one-name", `Line ${sink.position.line} has no tab, so it is one name.`);
    const source = names.add(name);
    for (const target of targets.filter(Boolean).map((cell) => names.add(cell))) {
      const known = interactions.count;
      if (sink.options.parallel !== "keep" && interactions.add(`${source} ${kinds.add(kind)} ${target}`) < known) {
        repeats++;
        continue;
      }
      column?.set(sink.nextLink, kind);
      sink.addLink(source, target);
    }
  });
  if (repeats > 0) {
    sink.notice(
      "repeated-interactions",
      say`SIF ignores a repeated interaction, so ${counted(repeats, "is", "are")} left out. Pass ${option("parallel", "keep")} to count them.`,
    );
  }
  sink.declare({ listing: "unknown" });
}
