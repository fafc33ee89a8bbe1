import { invalidArgument, isIndex, isIterable, isObject } from "../../graph/validate";
import type { FailureBudget } from "../types";

const KEYS = ["vertices", "edges", "keepSupply"];

/** A bare number or a misspelt key must not pass for a budget of nothing, which loses nothing. */
export function readBudget(budget: FailureBudget): Required<FailureBudget> {
  if (!isObject(budget as unknown) || isIterable(budget as unknown)) {
    throw invalidArgument("budget", "{ vertices, edges }, the most of each that may fail", budget);
  }
  const stray = Object.keys(budget).find((key) => !KEYS.includes(key));
  if (stray !== undefined) throw invalidArgument("each key of budget", '"vertices", "edges" or "keepSupply"', stray);
  const { vertices = 0, edges = 0, keepSupply = false } = budget;
  for (const [name, count] of Object.entries({ vertices, edges })) {
    if (!isIndex(count, 3)) throw invalidArgument(`budget.${name}`, "0, 1 or 2", count);
  }
  if (vertices + edges > 2) throw invalidArgument("budget.vertices + budget.edges", "2 or less", vertices + edges);
  if (typeof keepSupply !== "boolean") throw invalidArgument("budget.keepSupply", "true or false", keepSupply);
  return { vertices, edges, keepSupply };
}
