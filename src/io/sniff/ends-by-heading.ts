/**
 * Chooses the ends below a header. Headings suggest pairs of columns, but `valid_from` and `valid_to` are named like
 * ends as well as `station_a` and `station_b` are. So the values strike pairs out, the best-named of the rest leads,
 * and the table is refused if another pair is as plausible as that.
 */
import { isUsualHeading, type NamedColumns, namedColumns, namesMeasure, namesVertex } from "./columns";
import {
  areUnlike,
  type ColumnProfile,
  determines,
  giveSameGraph,
  type PairProfile,
  pairProfile,
  possiblePairs,
  profileOf,
  profilesOf,
} from "./pairs";
import type { Row } from "./records";

/** A pair of columns with what its headings say. */
export interface Candidate extends PairProfile {
  named?: NamedColumns;
  /** Whether the headings say what the columns hold, as `from_bus` does, and not only which end, as `valid_from`. */
  holdsVertices?: boolean;
}

export interface EndsChoice {
  /** Likeliest first. */
  candidates: Candidate[];
  /** What makes the first of them the ends. It is absent if the table must be refused. */
  basis?: "headings" | "only-columns" | "shared-names" | "position";
}

export function endsByHeading(header: Row, rows: readonly Row[]): EndsChoice {
  const named = namedColumns(header.cells)
    .map((pair) => weigh(pair, rows))
    .sort((a, b) => b.named!.claim - a.named!.claim || Number(b.holdsVertices) - Number(a.holdsVertices));
  const standing = named.filter(({ flaw, holdsVertices }) => !flaw || (holdsVertices && flaw !== "empty"));
  const leader =
    (standing[0]?.flaw && standing.find(({ meet, holdsVertices }) => meet && holdsVertices)) || standing[0];
  const columns = (): ColumnProfile[] =>
    profilesOf(rows.length > 0 ? rows : [header]).filter(({ index }) => !namesMeasure(header.cells[index] ?? ""));
  if (!leader) return withoutLeader(header, named, columns(), rows);

  // The other columns of a table whose ends are plain need no closer look.
  const isPlain = leader.holdsVertices && !mayBeRange(leader);
  const others = isPlain ? [] : columns().filter(({ index }) => !leader.pair.includes(index));
  const unnamed = [...possiblePairs(others), ...devicesOfPorts(leader, others, header)].filter(
    ({ pair }) => !named.some((other) => other.pair.every((column) => pair.includes(column))),
  );
  const rivals = [
    ...standing.filter((other) => other !== leader && isNamedRival(other, leader)),
    ...unnamed.filter((other) => isUnnamedRival(other, leader, header)),
  ];
  if (rivals.length > 0) return { candidates: likeliestFirst([leader, ...rivals], header) };
  return { candidates: [leader, ...named.filter((other) => other !== leader)], basis: "headings" };
}

function weigh(named: NamedColumns, rows: readonly Row[]): Candidate {
  const profile = pairProfile(profileOf(rows, named.source), profileOf(rows, named.target));
  const isSpan = named.isFromTo && ["dates", "years", "fractions"].includes(profile.flaw!) && !isDecimalIds(profile);
  return { ...profile, named, holdsVertices: named.namesVertices && !isSpan };
}

/** Unlike mileposts, ids such as 1.2 run both ways. */
function isDecimalIds({ flaw, ascend }: PairProfile): boolean {
  return flaw === "fractions" && !ascend;
}

/** A plain `from` and `to` may as well bound a range of kilometres or hours. */
function mayBeRange({ named, ascend }: Candidate): boolean {
  return named!.isFromTo && ascend;
}

function isNamedRival(other: Candidate, leader: Candidate): boolean {
  const [claim, leading] = [other.named!.claim, leader.named!.claim];
  if (giveSameGraph(other, leader)) return false;
  if (claim === leading && other.holdsVertices === leader.holdsVertices) return !other.flaw || !!leader.flaw;
  if (claim < 0 || other.flaw || other.pair.some((column) => leader.pair.includes(column))) return false;
  if ((leader.holdsVertices || leader.meet) && determines(leader, other)) return false;
  if (leader.holdsVertices && !mayBeRange(leader)) return !leader.meet && other.meet && other.holdsVertices!;
  if (other.holdsVertices) return true;
  if (!hasAsManyLinks(other, leader)) return false;
  if (leader.areNames) return other.areNames && other.meet;
  return leader.holdsVertices ? other.areNames && other.meet : other.areNames || other.meet;
}

/** Two columns that no pair of headings suggests. Of numbers, more is asked than that they have some in common. */
function isUnnamedRival(other: Candidate, leader: Candidate, header: Row): boolean {
  if (!hasAsManyLinks(other, leader) || giveSameGraph(other, leader)) return false;
  const isHalfNamed = hasVertexHeading(other, header);
  if (!other.meet) return isHalfNamed && !leader.named!.clear && numbersPorts(leader, other);
  if (other.areNames || isHalfNamed) return true;
  return !leader.holdsVertices && ((leader.ascend && !leader.meet) || determines(other, leader));
}

/** Owners, voltages and the like come in few combinations. */
function hasAsManyLinks(other: PairProfile, leader: PairProfile): boolean {
  return other.links >= 0.8 * leader.links;
}

function hasVertexHeading({ pair }: PairProfile, header: Row): boolean {
  return pair.some((column) => namesVertex(header.cells[column] ?? ""));
}

/** A column such as `switch`, with the one that stands to the leader's second column as it does to the first. */
function devicesOfPorts({ pair }: Candidate, columns: ColumnProfile[], header: Row): PairProfile[] {
  return columns.flatMap((one) => {
    const other = columns.find(({ index }) => index - one.index === pair[1] - pair[0] && index !== one.index);
    if (!other || one.kind !== other.kind) return [];
    const profile = pairProfile(one, other);
    return hasVertexHeading(profile, header) && !profile.flaw ? [profile] : [];
  });
}

/** Whether no device has one of these values twice, as is so of its ports. */
function numbersPorts(ports: PairProfile, devices: PairProfile): boolean {
  return ports.columns.every(
    ({ cells }, end) =>
      new Set(cells.map((port, row) => `${devices.columns[end].cells[row]}\n${port}`)).size === cells.length,
  );
}

/** No pair is both named like ends and fit to be them. */
function withoutLeader(header: Row, flawed: Candidate[], columns: ColumnProfile[], rows: readonly Row[]): EndsChoice {
  const [first, second] = columns;
  const isAll = columns.length === 2 && profilesOf(rows.length > 0 ? rows : [header]).length === 2;
  const mayBeEnd = ({ index, kind, distinct }: ColumnProfile): boolean =>
    (kind === "text" || kind === "integer") && distinct.size > 1 && !isUsualHeading(header.cells[index] ?? "");
  const othersThan = ({ pair }: PairProfile): ColumnProfile[] =>
    columns.filter((column) => !pair.includes(column.index) && mayBeEnd(column));

  // A few rows may show a flaw that the network does not have. It is excused where no other columns could be the ends.
  const excused = flawed.find(
    (candidate) =>
      othersThan(candidate).length < 2 &&
      (["loops", "constant", "empty"].includes(candidate.flaw!) ||
        (candidate.flaw === "years" && candidate.named!.subject === "")),
  );
  if (excused) return { candidates: [excused], basis: "headings" };
  if (isAll && !areUnlike(first, second) && first.kind !== "date") {
    return { candidates: [flawed[0] ?? pairProfile(first, second)], basis: "only-columns" };
  }

  const sharing = possiblePairs(columns).filter(({ overlap, flaw }) => overlap > 0 && !flaw);
  const [only] = sharing;
  // Owners and operators share names too, but they leave most rows to be told apart by other columns.
  const isSure =
    sharing.length === 1 &&
    only.areNames &&
    (only.links >= rows.length / 2 || othersThan(only).filter(({ kind }) => kind === "text").length < 2);
  if (isSure) return { candidates: [only, ...flawed], basis: "shared-names" };
  const apart = sharing.length > 0 ? [] : possiblePairs(columns.filter(mayBeEnd)).filter(({ flaw }) => !flaw);
  return { candidates: [...likeliestFirst([...sharing, ...apart], header), ...flawed] };
}

function likeliestFirst(candidates: Candidate[], header: Row): Candidate[] {
  const mostLinks = Math.max(1, ...candidates.map(({ links }) => links));
  const likelihood = (candidate: Candidate): number => {
    const { holdsVertices, meet, areNames, links, overlap } = candidate;
    const byHeading = holdsVertices && !mayBeRange(candidate) ? 2 : hasVertexHeading(candidate, header) ? 1.5 : 0;
    return byHeading + Number(meet) + Number(areNames) + links / mostLinks + overlap / 4;
  };
  return [...candidates].sort((a, b) => likelihood(b) - likelihood(a));
}
