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
  hasRepeats,
  type PairProfile,
  pairProfile,
  possiblePairs,
  profileOf,
  profilesOf,
  rowsToPair,
} from "./pairs";
import type { Row } from "./records";
import { mostly, type ValueKind } from "./values";

/** The share of rows that may be loops without speaking against a pair. */
const MAX_LOOPS = 0.05;
/** Ends tell most rows apart. Owners, voltages and the like come in few combinations, and so give fewer links. */
const MIN_LINKS = 0.8;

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
  const [first] = standing;
  const isWeak = first && (first.flaw || isRange(first) || (!first.holdsVertices && first.loops > MAX_LOOPS));
  const leader = (isWeak && standing.find(({ meet, holdsVertices }) => meet && holdsVertices)) || first;
  // Most tables name their ends plainly, and then the other columns need no closer look.
  const needsLook = !leader || !isPlain(leader);
  const fewer = rowsToPair(rows);
  if (needsLook && fewer !== rows) return endsByHeading(header, fewer);
  const columns = needsLook ? profilesOf(rows.length > 0 ? rows : [header]) : [];
  const unnamed = possiblePairs(columns.filter(({ index }) => !namesMeasure(header.cells[index] ?? ""))).filter(
    ({ pair }) => !named.some((other) => other.pair.every((column) => pair.includes(column))),
  );
  if (!leader) return withoutLeader(header, named, unnamed, columns);

  const others = [...standing.filter((other) => other !== leader), ...unnamed];
  const rivals = others.filter(
    (other) => isRival(other, leader, header) && (isRange(leader) || !giveSameGraph(other, leader)),
  );
  if (rivals.length > 0) return { candidates: likeliestFirst([leader, ...rivals], header) };
  // `from_elev` and `to_elev` may give the same graph as `u` and `v`, but with elevations for names.
  const alike = isPlain(leader) ? [] : standing.filter((other) => giveSameGraph(other, leader));
  const [best = leader] = likeliestFirst(alike, header);
  return { candidates: [best, ...named.filter((other) => other !== best)], basis: "headings" };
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

/**
 * Whether the headings leave no doubt. A bare `from` and `to` may as well bound a range of kilometres or hours, and a
 * bare `source` and `target` may hold a few ports or data sets, again and again.
 */
function isPlain({ holdsVertices, named, ascend, meet, links, columns }: Candidate): boolean {
  if (!holdsVertices || (named!.isFromTo && ascend)) return false;
  return named!.subject !== "" || meet || links >= MIN_LINKS * columns[0].cells.length;
}

/** Whether a pair is plausible enough to stand against the leader. The less backs the leader, the less that takes. */
function isRival(other: Candidate, leader: Candidate, header: Row): boolean {
  const { named } = other;
  if (named?.claim === leader.named!.claim && other.holdsVertices === leader.holdsVertices) {
    return !other.flaw || !!leader.flaw;
  }
  if (other.flaw || (named?.claim ?? 0) < 0 || other.pair.some((column) => leader.pair.includes(column))) return false;
  // Each vertex has one name or zone, so such a pair only describes the leader's.
  if (leader.holdsVertices && determines(leader, other)) return false;
  if (isPlain(leader)) return !leader.meet && other.meet && other.holdsVertices === true;
  if (other.holdsVertices) return !(leader.meet && !isRange(leader) && determines(leader, other));
  if (other.links < MIN_LINKS * leader.links || other.loops > leader.loops + MAX_LOOPS) return false;

  if (other.meet && (other.areNames || hasVertexHeading(other, header) || (named && !leader.meet))) return true;
  return !leader.holdsVertices && challengesVagueLeader(other, leader, header);
}

/**
 * Against headings such as `local_if` or `start`, which do not say what they hold, any oddity of their values counts.
 */
function challengesVagueLeader(other: Candidate, leader: Candidate, header: Row): boolean {
  const { named } = other;
  // Ports, zones and levels are often the same at both ends, or follow from the vertices that they belong to.
  if (leader.loops > (leader.meet ? MAX_LOOPS : 0)) return true;
  if (other.links > leader.links && hasRepeats(other) && determines(other, leader)) return true;
  const isStrong = other.meet && other.overlap >= Math.max(0.4, leader.overlap / 2);
  if (leader.areNames)
    return (hasVertexHeading(other, header) && !leader.meet) || (isStrong && leader.loops > 0 && other.loops === 0);
  if (named) return other.meet || other.areNames || !leader.meet || isRange(leader);
  // Columns of numbers are alike by chance. That is nothing against `u` and `v`, and little against `start` and `end`.
  if (leader.pair.every((column) => header.cells[column].length < 3)) return false;
  if (leader.named!.subject === "") return isStrong && other.loops === 0 && leader.ascend && !leader.meet;
  return isStrong || isRange(leader) || (!leader.meet && other.links > 1.25 * leader.links);
}

/** Whether numbers that no heading calls vertices run on from row to row, as the stretches of a line do. */
function isRange({ holdsVertices, ascend, columns: [from, to] }: Candidate): boolean {
  return (
    !holdsVertices && ascend && mostly([...from.cells.keys()].slice(1), (row) => from.cells[row] === to.cells[row - 1])
  );
}

function hasVertexHeading({ pair }: PairProfile, header: Row): boolean {
  return pair.some((column) => namesVertex(header.cells[column] ?? ""));
}

/** No pair is both named like ends and fit to be them. */
function withoutLeader(header: Row, flawed: Candidate[], unnamed: Candidate[], columns: ColumnProfile[]): EndsChoice {
  const mayBeEnd = (column: number): boolean => !isUsualHeading(header.cells[column] ?? "");
  const fit = unnamed.filter(({ flaw, overlap, pair }) => !flaw && (overlap > 0 || pair.every(mayBeEnd)));
  const othersThan = ({ pair }: PairProfile, ...kinds: ValueKind[]): number =>
    columns.filter(
      ({ index, kind, distinct }) =>
        !pair.includes(index) && kinds.includes(kind) && distinct.size > 1 && mayBeEnd(index),
    ).length;

  // A few rows may show a flaw that the network does not have. It is excused where no other columns could be the ends.
  const excused = flawed.find(
    (candidate) =>
      (candidate.links > 0 || othersThan(candidate, "text", "integer", "fraction") < 2) &&
      othersThan(candidate, "text", "integer") < 2 &&
      !fit.some(({ pair }) => pair.every((column) => !candidate.pair.includes(column))) &&
      (["loops", "constant", "empty"].includes(candidate.flaw!) ||
        (candidate.flaw === "years" && candidate.named!.subject === "")),
  );
  if (excused) return { candidates: [excused], basis: "headings" };
  const [first, second] = columns;
  const areAll = columns.length === 2 && !columns.some(({ index }) => namesMeasure(header.cells[index] ?? ""));
  if (areAll && !areUnlike(first, second) && first.kind !== "date") {
    return { candidates: [flawed[0] ?? pairProfile(first, second)], basis: "only-columns" };
  }

  const [only, ...more] = fit.filter(({ overlap }) => overlap > 0);
  // Owners and operators share names too, but they leave most rows to be told apart by other columns.
  if (only?.areNames && more.length === 0 && (only.links >= first.cells.length / 2 || othersThan(only, "text") < 2)) {
    return { candidates: [only, ...flawed], basis: "shared-names" };
  }
  return { candidates: [...likeliestFirst(fit, header), ...flawed] };
}

/** Only the order of what a refusal suggests, and of pairs that give the same graph, rests on these points. */
function likeliestFirst(candidates: Candidate[], header: Row): Candidate[] {
  const mostLinks = Math.max(1, ...candidates.map(({ links }) => links));
  const likelihood = (candidate: Candidate): number => {
    const { named, pair, meet, areNames, links, overlap, loops } = candidate;
    const byHeading = Math.max(
      2 * Number(isPlain(candidate)),
      Number(hasVertexHeading(candidate, header)),
      Number(named?.subject === "") / 2,
    );
    const byValues = Number(meet) / 2 + Number(areNames) / 2 + links / mostLinks + overlap;
    const oddities = [
      loops > MAX_LOOPS,
      named && isRange(candidate),
      ...pair.map((column) => !named && isUsualHeading(header.cells[column] ?? "")),
    ];
    return byHeading + byValues - oddities.filter(Boolean).length + (pair[1] - pair[0] === 1 ? 0.5 : 0);
  };
  return [...candidates].sort((a, b) => likelihood(b) - likelihood(a));
}
