import { option, say } from "../../../wording";
import { listed } from "../../../words";
import { Fault } from "../../errors";
import { type Json, JsonObject } from "./values";

const VERTEX_KEY = /(?:^|\.)(?:host|node|device|router|site|station|bus)_?(?:name|id)?$/i;
const MAX_DEPTH = 4;

/** The paths, such as "node1.hostname", of the texts and numbers in a value. */
function pathsIn(value: Json, path: string[]): string[] {
  if (path.length > MAX_DEPTH || value === null || typeof value === "boolean") return [];
  if (Array.isArray(value)) return value.slice(0, 2).flatMap((item, at) => pathsIn(item, [...path, String(at)]));
  if (!(value instanceof JsonObject)) return [path.join(".")];
  return value
    .keys()
    .slice(0, 100)
    .flatMap((key) => pathsIn(value.get(key)!, [...path, key]));
}

/** The refusal of a first edge whose ends are under none of the usual keys, nor where the options say. */
export function missingEnds(edge: JsonObject, given: string[], line: number): Fault {
  const paths = pathsIn(edge, []);
  const lacking = given.length > 0 ? `lacks one of ${listed(given)}` : "has no source or no target";
  const problem = `an endpoint is missing: the link ${lacking}. It has ${listed(paths) || "nothing"}`;
  if (paths.length < 2) return new Fault(problem, line);
  const likely = paths.filter((path) => VERTEX_KEY.test(path));
  const [source, target] = likely.length === 2 ? likely : [];
  const options = say`${option("source", source)} and ${option("target", target)}`;
  return new Fault(say`${problem}. To name its ends, pass ${options}`, line, { code: "unknown-ends", data: { paths } });
}
