/** What a column's name says that it holds. Values raise the doubts. A name only makes that easier or harder. */
import { bare, isAmountField, isServiceField, isWeightField, plainWords, UNCLEAR_STATUS } from "../store/fields";

/**
 * - `status`: any value but the usual one may put a link out of service.
 * - `amount`: 0 means that nothing joins the two ends, whatever the other numbers are.
 * - `measure`: 0 and 1 are numbers like any other.
 * - `trait`: it describes a link, as an owner does, so single letters are no yes and no.
 * - `code`: it counts nothing, but may stand for anything else.
 */
export type ColumnMeaning = "status" | "amount" | "measure" | "trait" | "code";

/** The short words must stand alone, and the stems may be part of a longer word. */
const anyOf = (words: string, stems: string): RegExp =>
  new RegExp(`(?:^|[^a-z])(?:${words})(?:$|[^a-z])|${stems}`.replaceAll(" ", "|"));

const MEASURE = anyOf(
  "k?m mi ft k?v mw mva ms min [bgrxy] deg age tap if port slot",
  "len la(?:e)?nge longu longi lungh dist cost kost price toll level layer floor elev height depth angle shift delay " +
    "laten time year hour loss flow load volt spannung tensi speed slope grade rat(?:e|ing) diam zone area",
);
const TRAIT = anyOf(
  "[dt]so",
  "owner operator betreiber carrier provider vendor company region country kind type material medium techn",
);
const CODE = anyOf("id no nr idx vlan", "group class code index phase priority rank order seq");

export function meaningOf(name: string): ColumnMeaning | undefined {
  if (isServiceField(name) || UNCLEAR_STATUS.test(bare(name))) return "status";
  if (isAmountField(name) || isWeightField(name)) return "amount";
  if (MEASURE.test(wordsOf(name))) return "measure";
  if (TRAIT.test(wordsOf(name))) return "trait";
  return CODE.test(wordsOf(name)) ? "code" : undefined;
}

/** Whether the name has no word but a measure's. `length_km` has none, while `load_break` may head a yes and a no. */
export function isOnlyMeasure(name: string): boolean {
  const words = wordsOf(name).match(/[a-z\xc0-\uffff]+/g) ?? [];
  return words.length > 0 && words.every((word) => MEASURE.test(word));
}

function wordsOf(name: string): string {
  return plainWords(name.replace(/(?<=[a-z]{2})(?=[A-Z])/g, " "));
}
