/** Chooses the two columns that hold the endpoints: by the options, else by their names, else by their values. */
import { show } from "../../errors";
import { Fault } from "../errors";
import { listed } from "../../words";
import type { Draft } from "../store/draft";
import { plainInteger } from "../store/names";
import { columnCalled, type NamedColumns, namedColumns, namesMeasure } from "./columns";
import type { Top } from "./header";
import { areUnlike, columnsOf, type Pair, plausibility, rankedPairs } from "./pairs";
import type { Row } from "./records";
import { filled, filledColumns, isNumber, kindOf, valuesOf, widthOf } from "./values";

const NAME_THE_COLUMNS = "Pass --source and --target";

const sharedNames = (options: string): string =>
  `The endpoints are the only two columns that share names, as if by ${options}.`;

/** What a pair's claim loses if it holds fractions, dates or nothing. */
const UNFIT_VALUES = 6;

export function endpointColumns(top: Top, draft: Draft): Pair {
  const { header, data } = top;
  const { source, target } = draft.options;
  const usual =
    source !== undefined && target !== undefined ? [] : header ? byName(header, data, draft) : byPlace(data, draft);
  const from = source === undefined ? usual[0] : findColumn(source, top);
  const to = target === undefined ? usual[1] : findColumn(target, top);
  if (from !== to) return [from, to];
  throw new Fault(`both endpoints would be column ${from + 1}. ${NAME_THE_COLUMNS}`, (header ?? data[0])?.line ?? 1);
}

/** The column that an option means, by its name or by its position from 1. */
export function findColumn(name: string, { header, data }: Top): number {
  const called = columnCalled(name, header?.cells ?? []);
  const column = called >= 0 ? called : plainInteger(name) - 1;
  const width = widthOf(header ? [header, ...data] : data);
  if (column >= 0 && (column < width || width === 0)) return column;
  const columns = header ? `the columns are ${listed(header.cells)}` : `they are numbered from 1 to ${width}`;
  throw new Fault(`there is no column ${show(name)}; ${columns}`, (header ?? data[0])?.line ?? 1);
}

function byName(header: Row, data: Row[], draft: Draft): Pair {
  const [first, second] = filledColumns(data.length > 0 ? data : [header]);
  const named = bestNamed(header, data);
  const spell = ([source, target]: Pair): string =>
    `--source ${show(header.cells[source] || `${source + 1}`)} --target ${show(header.cells[target] || `${target + 1}`)}`;
  let likely: Pair[] = named.map(({ source, target }) => [source, target]);

  if (named.length > 0 && likely.every((pair) => giveSameGraph(data, likely[0], pair))) {
    const { third } = named[0];
    if (valuesOf(data, third).length > 0) {
      draft.notice(`Column ${show(header.cells[third])} may be a third end of some links. It is ignored.`);
    }
    return likely[0];
  }
  if (named.length === 0) {
    const columns = columnsOf(data.length > 0 ? data : [header]);
    const mayBeEnd = (column: number): boolean => !namesMeasure(header.cells[column] ?? "");
    if (columns.length === 2 && mayBeEnd(first) && mayBeEnd(second) && !areUnlike(columns[0], columns[1])) {
      return [first, second];
    }
    const sharing = rankedPairs(columns).filter(({ pair, score }) => score > 0 && pair.every(mayBeEnd));
    likely = sharing.map(({ pair }) => pair);
    // Numbers coincide by chance, and names do not.
    if (sharing.length === 1 && sharing[0].areNames) {
      draft.notice(sharedNames(spell(likely[0])));
      return likely[0];
    }
  }
  const hint = likely.length > 0 ? `, such as ${spell(likely[0])}` : "";
  throw new Fault(
    `cannot tell which of the columns ${listed(header.cells)} are the endpoints. ${NAME_THE_COLUMNS}${hint}`,
    header.line,
  );
}

/** The named pairs with the best claim. More than one is a tie. */
function bestNamed(header: Row, data: Row[]): NamedColumns[] {
  const isUnfit = (column: number): boolean =>
    data.length > 0 && !["integer", "text"].includes(kindOf(valuesOf(data, column)));
  const pairs = namedColumns(header.cells).flatMap((pair) => {
    if (!isUnfit(pair.source) || !isUnfit(pair.target)) return [pair];
    return pair.clear || pair.claim > 0 ? [{ ...pair, claim: pair.claim - UNFIT_VALUES }] : [];
  });
  const best = Math.max(...pairs.map(({ claim }) => claim));
  return pairs.filter(({ claim }) => claim === best);
}

/** Whether two pairs differ only in what they call the vertices. One row alone cannot show that. */
function giveSameGraph(data: Row[], one: Pair, other: Pair): boolean {
  if (one === other) return true;
  const ends = data.flatMap(({ cells }) => [0, 1].map((end) => [cells[one[end]], cells[other[end]]]));
  const count = (spell: (names: string[]) => string): number => new Set(ends.map(spell)).size;
  const vertices = count((names) => names.join("\n"));
  return vertices < ends.length && vertices === count(([name]) => name) && vertices === count(([, name]) => name);
}

/** Without a header the first two columns are the endpoints, unless two others are as plausible. */
function byPlace(data: Row[], draft: Draft): Pair {
  const columns = columnsOf(data);
  if (columns.length < 2) return [0, 1];
  const { line } = data[0];
  const lengths = new Set(data.filter(({ cells }) => cells.every(isNumber)).map((row) => filled(row).length));
  if (lengths.size > 3) {
    throw new Fault(
      "the rows have many lengths, like lists of neighbours, and an edge list has one edge a row. " +
        "Pass --format adjlist or --format metis, or --source 1 --target 2 to read two columns only",
      line,
    );
  }
  const [first, second] = columns;
  const usual = plausibility(first, second);
  const [best] = rankedPairs(columns, true);
  if (best && best.pair[1] !== second.index && best.score >= usual) {
    const options = `--source ${best.pair[0] + 1} --target ${best.pair[1] + 1}`;
    if (columns.length === 3 && best.areNames && best.score > 0 && usual < 0) {
      draft.notice(sharedNames(options));
      return best.pair;
    }
    const spaces = columns.length > 3 && best.areNames ? ". If names have spaces in them, put quotes round those" : "";
    throw new Fault(
      `there is no header, and the first two columns may not be the endpoints. ${NAME_THE_COLUMNS} ` +
        `with column numbers, such as ${options}${spaces}`,
      line,
    );
  }
  const kinds = [first.kind, second.kind];
  const hasBetter = kinds.includes("measure") || columns.slice(2).some(({ kind }) => kinds.includes(kind));
  if (areUnlike(first, second) && hasBetter) {
    throw new Fault(
      `there is no header, and column ${first.index + 1} or ${second.index + 1} looks like an id or a weight. ` +
        `${NAME_THE_COLUMNS} with column numbers`,
      line,
    );
  }
  const isUsed = draft.options.count !== undefined;
  if (
    !isUsed &&
    columns.length > 2 &&
    data.some(({ cells }) => cells[columns[2].index] && cells[columns[2].index] !== "{}")
  ) {
    draft.notice("The first two columns are the endpoints. Weights and other columns are ignored.");
  }
  return [first.index, second.index];
}
