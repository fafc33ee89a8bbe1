/** Without a header the first two columns are the ends, unless their values make two others as plausible. */
import type { EndsChoice } from "./ends-by-heading";
import {
  areUnlike,
  type ColumnProfile,
  isVaried,
  type PairProfile,
  pairProfile,
  possiblePairs,
  profileOf,
  profilesOf,
  rowsToPair,
  sharedCount,
} from "./pairs";
import type { Row } from "./records";
import { countsUp } from "./values";

/** What a pair loses. What it can gain, by the vertices that its columns share, is 1 at most. */
const PENALTIES = {
  /** It shares no value, and its columns hold different kinds. */
  unlike: 0.5,
  /** It takes a first column that counts the rows. */
  rowIds: 0.4,
  /** It takes a second column of a few words, again and again, that no other column has. */
  relation: 0.4,
  /** It is not the first two columns. */
  unusual: 0.1,
  /** And it takes numbers from where an edge list has its weights. */
  weights: 0.7,
};

/** Fewer rows show no pattern. */
const MIN_ROWS = 4;

export function endsByPosition(allRows: readonly Row[]): EndsChoice {
  const rows = rowsToPair(allRows);
  const columns = profilesOf(rows);
  const [first, second] = columns.length > 1 ? columns : [profileOf(rows, 0), profileOf(rows, 1)];
  const usual = pairProfile(first, second);
  const plausibility = plausibilityAmong(columns);
  const others = possiblePairs(columns.length > 2 ? columns.filter(isVaried) : [])
    .filter((other) => other.columns[1] !== second)
    .sort((a, b) => plausibility(b) - plausibility(a));
  const [best] = others;
  if (best && (plausibility(best) >= plausibility(usual) || isUnfit(usual, best))) {
    const isSure = columns.length === 3 && best.areNames && plausibility(best) > 0 && plausibility(usual) < 0;
    return { candidates: [best, usual], basis: isSure ? "shared-names" : undefined };
  }
  const kinds = [first.kind, second.kind];
  const hasMeasure = kinds.some((kind) => kind === "fraction" || kind === "whole" || kind === "date");
  const isDoubtful = areUnlike(first, second)
    ? hasMeasure || columns.slice(2).some(({ kind }) => kinds.includes(kind))
    : columns.length > 2 && (usual.flaw === "dates" || (usual.flaw === "fractions" && usual.overlap < 0.1));
  return isDoubtful ? { candidates: [...others.slice(0, 1), usual] } : { candidates: [usual], basis: "position" };
}

/** Whether the first two columns are too poor as ends to pass over another pair. */
function isUnfit({ flaw, columns }: PairProfile, other: PairProfile): boolean {
  if (other.flaw) return false;
  if (flaw) return other.areNames || other.meet;
  return !columns.some(isVaried) && other.areNames && other.meet;
}

function plausibilityAmong(columns: ColumnProfile[]): (pair: PairProfile) => number {
  if (columns.length < 3) return ({ overlap }) => overlap;
  const [first, second] = columns;
  const rows = first.cells.length;
  const areIds = rows >= MIN_ROWS && first.distinct.size === rows;
  const hasRowIds = areIds && countsUp(first.cells);
  const hasRelation =
    second.kind === "text" &&
    second.distinct.size <= Math.max(2, rows / 4) &&
    columns.every((other) => other === second || sharedCount(second.distinct, other.distinct) === 0);
  return ({ columns: [one, other], overlap, areNames }) => {
    const followsIds = one === second && (areIds || first.kind !== one.kind);
    const flanksWords = one === first && second.kind === "text";
    const penalties = [
      areUnlike(one, other) && PENALTIES.unlike,
      hasRowIds && one === first && PENALTIES.rowIds,
      hasRelation && (one === second || other === second) && PENALTIES.relation,
      other !== second && (areNames || followsIds || flanksWords ? PENALTIES.unusual : PENALTIES.weights),
    ];
    return penalties.reduce<number>((rest, penalty) => rest - Number(penalty), overlap);
  };
}
