/** The table of vertices that the `nodes` option brings. */
import { show } from "../errors";
import { Fault } from "./errors";
import { counted } from "../words";
import { attached } from "./attachments";
import { withText } from "./files";
import { ParsedFile } from "./rules/parsed-file";
import { Interner } from "./store/interner";
import { doubtVertices } from "./rules/vertex-doubts";
import type { Vertices } from "./graph/vertices";
import { readNodeTable } from "./formats/table/nodes";
import type { Attachment, Input, ReadOptions } from "./types";

/** Adds the table's vertices to those of the links. */
export async function readNodes(table: Input | Attachment, main: ReadOptions, vertices: Vertices): Promise<ParsedFile> {
  const [input, options] = attached(table, main);
  const file = new ParsedFile(options);
  const names = new Interner();
  file.declare({ names });
  let repeat: string | undefined;
  await withText(input, file, async (text) => {
    await readNodeTable(
      text,
      file,
      (header) => {
        const columns = file.nodes.columns(header);
        return (id, cells, line) => {
          const known = names.count;
          const node = names.add(id);
          if (node < known) repeat ??= `${show(id)} on line ${line}`;
          columns.forEach((column, at) => cells[at] && column?.set(node, cells[at]));
        };
      },
      (name) => vertices.meantBy(name) >= 0,
    );
    compare(file, vertices);
  });
  if (repeat) file.notice("repeated-node", `Rows with the same id are one vertex, as with ${repeat}.`);
  doubtVertices(file);
  return file;
}

/** Joins the table to the links, and says where the two differ, which is how a wrong id column shows. */
function compare(file: ParsedFile, vertices: Vertices): void {
  const linked = vertices.count;
  const numbers = vertices.join(file, { overrides: true });
  const isolated = vertices.count - linked;
  const missing = linked - (numbers.length - isolated);
  if (missing === linked && linked > 0) {
    const theirs = numbers.length > 0 ? `its first id is ${show(file.facts.names.nameOf(0))}` : "it has no rows";
    throw new Fault(
      `no link ends at a vertex of this table: ${theirs}, and a link ends at ${show(vertices.nameOf(0))}`,
      "none",
    );
  }
  const some = (count: number, vertex: number): string =>
    `${counted(count, "vertex")}, such as ${show(vertices.nameOf(vertex))}`;
  if (isolated > 0) file.notice("isolated-nodes", `Isolated, since no link ends there: ${some(isolated, linked)}.`);
  if (missing === 0) return;
  const isListed = new Uint8Array(vertices.count);
  for (const vertex of numbers) isListed[vertex] = 1;
  file.notice("unlisted-vertices", `Not in this table: ${some(missing, isListed.indexOf(0))}.`);
}
