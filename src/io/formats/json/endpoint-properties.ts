import { option, say } from "../../../wording";
import { show } from "../../../errors";
import { Fault } from "../../errors";
import { listed } from "../../../words";
import type { Sink } from "../../store/sink";
import { columnCalled, namedColumns } from "../../sniff/columns";

const VERTEX_KINDS =
  "node|vertex|point|bus|junction|jct|intersection|manhole|mh|site|station|substation|sub|stop|terminal|airport|" +
  "city|town|place|location|pop|router|device|host";
/** What the rest of an endpoint's name may be. Maps have many other pairs: house numbers, dates, mileposts, zones. */
const VERTEX = new RegExp(`^(?:(?:${VERTEX_KINDS}) ?)?(?:id|name|no|nr|num|number|code)?$`);
/** These are more often times or the sides of a street. */
const OTHER_FIRSTS = /^(?:start|begin|first|primary|hv|a)$|^left/i;

/** The two properties that name a line's ends, if it has such. */
export function endpointProperties(keys: string[], sink: Sink): [string, string] | undefined {
  const { source, target } = sink.options;
  if ((source === undefined) !== (target === undefined))
    throw new Fault(say`pass both ${option("source")} and ${option("target")}`, "none");
  if (source !== undefined && target !== undefined) return [propertyCalled(source, keys), propertyCalled(target, keys)];
  const pairs = namedColumns(keys);
  const pair = pairs.find(({ subject, source }) => VERTEX.test(subject) && !OTHER_FIRSTS.test(keys[source]));
  if (pair) return [keys[pair.source], keys[pair.target]];
  if (pairs.length > 0) {
    const [first, second] = [keys[pairs[0].source], keys[pairs[0].target]];
    const options = say`${option("source", first)} and ${option("target", second)}`;
    sink.notice(
      "possible-ends",
      say`If ${show(first)} and ${show(second)} name the ends of the lines, pass ${options}.`,
    );
  }
  return undefined;
}

function propertyCalled(name: string, keys: string[]): string {
  const at = columnCalled(name, keys);
  if (at < 0) throw new Fault(`the feature has no property ${show(name)}. It has ${listed(keys) || "none"}`);
  return keys[at];
}
