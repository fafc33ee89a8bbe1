/** What a file says of each row's direction, which decides whether it can be half of a link. */
import { allocate } from "../../graph/arrays";
import { truthOf } from "../../network/values";
import type { Column } from "../store/column";
import { DIRECTED, ONE_WAY, TYPE } from "../store/fields";
import { Kind } from "../store/sink";
import type { ParsedFile } from "./parsed-file";

/** The kind of each of some rows, and the set of those that occur. */
export interface Kinds {
  ofRow: Uint8Array;
  present: number;
}

const BY_LISTING = { unknown: Kind.Unknown, each: Kind.Undirected, distinct: Kind.Distinct, paired: Kind.Arc };
const BY_TYPE = new Map([
  ["directed", Kind.Arc],
  ["undirected", Kind.Undirected],
  ["mutual", Kind.Undirected],
]);

type Meaning = (value: string | undefined) => Kind | undefined;

const byTruth: Meaning = (value) => ({ true: Kind.Arc, false: Kind.Undirected })[String(truthOf(value))];
const byType: Meaning = (value) => BY_TYPE.get(value?.trim().toLowerCase() ?? "");
/** OpenStreetMap writes -1 for a one-way street that runs against its line. */
const byOneWay: Meaning = (value) =>
  truthOf(value) || value === "-1" || value === "reverse" ? Kind.OneWayStreet : Kind.Arc;

/** The kinds of `count` links from `first` on. */
export function kindsOf(file: ParsedFile, first: number, count: number): Kinds {
  const { links } = file;
  const { listing, directed } = file.facts;
  const usual = directed && listing !== "distinct" ? Kind.Arc : BY_LISTING[listing];
  const ofRow = allocate(Uint8Array, count).fill(usual);
  const read = (columns: Column[], meaning: Meaning): ((link: number) => Kind | undefined)[] =>
    columns.map((column) => column.decoder(meaning));
  const statements = [
    ...read(file.kinds ? [file.kinds] : [], (kind) => Number(kind) || undefined),
    ...read(links.matching(DIRECTED), byTruth),
    ...read(links.matching(TYPE), byType),
  ];
  const [oneWay] = read(links.matching(ONE_WAY), byOneWay);
  if (usual === Kind.Distinct || (statements.length === 0 && !oneWay)) return { ofRow, present: usual };

  let present = 0;
  for (let row = 0; row < count; row++) {
    const street = oneWay?.(first + row);
    let kind: Kind | undefined = street === Kind.OneWayStreet ? street : undefined;
    for (let at = 0; at < statements.length; at++) kind ??= statements[at](first + row);
    present |= ofRow[row] = kind ?? street ?? usual;
  }
  return { ofRow, present };
}

export function noticeDirection(file: ParsedFile, present: number): void {
  if (present & (Kind.Arc | Kind.OneWayStreet) && file.facts.listing !== "paired") {
    file.notice("ignored-direction", "The file declares directed links. Direction is ignored.");
  }
}

/** Gives all the rows of one kind another. */
export function changeKind(kinds: Kinds, from: Kind, to: Kind): void {
  const { ofRow, present } = kinds;
  if (present === from) ofRow.fill(to);
  else for (let row = 0; row < ofRow.length; row++) if (ofRow[row] === from) ofRow[row] = to;
  kinds.present = (present & ~from) | to;
}
