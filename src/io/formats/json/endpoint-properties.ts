import { show } from "../../../errors";
import { Fault } from "../../errors";
import { columnCalled, namedColumns } from "../../table/columns";
import type { ReadOptions } from "../../types";

/** What the rest of an endpoint's name may be. Maps have many other pairs: house numbers, dates, mileposts, zones. */
const VERTEX =
  /^(?:(?:node|vertex|bus|junction|jct|site|station|substation|sub|stop|manhole|mh|intersection) ?)?(?:id|name|no|nr|num|number|code)?$/;
/** Without a subject these are more often times, sides or measures. */
const BARE_NON_VERTEX = /^(?:start|begin|left|first|primary|hv|a)$/i;

/** The two properties that name a line's ends, if it has such. */
export function endpointProperties(keys: string[], { source, target }: ReadOptions): [string, string] | undefined {
  if ((source === undefined) !== (target === undefined)) throw new Fault("pass both --source and --target", "none");
  if (source !== undefined && target !== undefined) return [propertyCalled(source, keys), propertyCalled(target, keys)];
  const pair = namedColumns(keys).find(
    ({ subject, source }) =>
      VERTEX.test(subject) && !BARE_NON_VERTEX.test(keys[source]) && !/^l(?:eft)?[^a-z]/i.test(keys[source]),
  );
  return pair && [keys[pair.source], keys[pair.target]];
}

function propertyCalled(name: string, keys: string[]): string {
  const at = columnCalled(name, keys);
  if (at < 0)
    throw new Fault(`the feature has no property ${show(name)}. It has ${keys.slice(0, 20).join(", ") || "none"}`);
  return keys[at];
}
