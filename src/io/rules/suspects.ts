/** Vertices that may be none, in any format. They stay, with a doubt, since they join links that may not meet. */
import { show } from "../../errors";
import { counted } from "../../words";
import type { Draft } from "../store/draft";
import { IN_SERVICE, OUT_OF_SERVICE, PLACEHOLDERS, STATUS, truthOf } from "../store/fields";

const UNKNOWNS = "none NONE Null NaT <NA> unknown Unknown UNKNOWN TBD".split(" ");

export function doubtVertices(draft: Draft): void {
  const { names, nodes } = draft;
  const placeholder = [...PLACEHOLDERS, ...UNKNOWNS].find((name) => names.vertexOf(name) >= 0);
  if (placeholder) draft.doubt(`${show(placeholder)} is read as a vertex, though it may stand for a missing value.`);

  for (const field of [IN_SERVICE, OUT_OF_SERVICE, STATUS]) {
    for (const column of nodes.matching(field)) {
      const isOut = column.decoder((value) => truthOf(value) === (field === OUT_OF_SERVICE));
      const out = [];
      for (let vertex = 0; vertex < names.count; vertex++) if (isOut(vertex)) out.push(vertex);
      if (out.length === 0) continue;
      const some = `${counted(out.length, "vertex")}, such as ${show(names.nameOf(out[0]))}`;
      draft.doubt(`Marked as out of service, but still counted: ${some}. Pass --vertex to take one out.`);
    }
  }
}
