// The selection as the fragment of the page's address, such as #graph=1x9k2&question=fail&links=3,17.
// The options that a dropped file was read with follow, as in &file=grid.csv:5120&read.parallel=merge.
import type { FileFacts, ReadingOptions, Selection, Source } from "../protocol";
import { optionsFrom, textsOf } from "./options";

type Parse<Value> = (text: string, facts: FileFacts) => Value | undefined;

const flag: Parse<boolean> = (text) => text === "true";
const between =
  (least: number, most: number): Parse<number> =>
  (text) =>
    /^\d+$/.test(text) && least <= Number(text) && Number(text) <= most ? Number(text) : undefined;
const vertex: Parse<number> = (text, facts) => between(0, facts.vertexCount - 1)(text, facts);
/** Applied plans add edges, so only the worker knows how many there are. */
const edge = between(0, 2 ** 31);
const listOf =
  (member: Parse<number>): Parse<number[]> =>
  (text, facts) => [...new Set(text.split(",").flatMap((part) => member(part, facts) ?? []))];

const PARSERS: { [Key in keyof Selection]-?: Parse<Selection[Key]> } = {
  question: (text) => (["spots", "fail", "paths", "plan"] as const).find((question) => question === text),
  nesting: flag,
  k: between(1, 4),
  supply: listOf(vertex),
  unweighted: flag,
  applied: (text) => (/^[1-4],\d\d?(,[1-4],\d\d?){0,20}$/.test(text) ? text.split(",").map(Number) : undefined),
  size: between(0, 3),
  spot: listOf(edge),
  alternatives: flag,
  links: listOf(edge),
  sites: listOf(vertex),
  from: vertex,
  to: vertex,
  vertexDisjoint: flag,
  target: between(1, 4),
  near: between(0, 99),
};

const OPTION = "read.";

const keyOf = ({ name, size }: File): string => `${name}:${size}`;

/** The options that the address has for this file. Those of one file could misread another. */
export function optionsInAddress(fragment: string, file: File): ReadingOptions {
  const fields = new URLSearchParams(fragment.slice(1));
  if (fields.get("file") !== keyOf(file)) return {};
  const texts = [...fields].filter(([key]) => key.startsWith(OPTION));
  return optionsFrom(new URLSearchParams(texts.map(([key, text]) => [key.slice(OPTION.length), text])));
}

/** What the address selects. It says nothing of a graph other than the one that it was made for. */
export function readAddress(fragment: string, facts: FileFacts, source: Source): Partial<Selection> {
  const fields = new URLSearchParams(fragment.slice(1));
  if (fields.get("graph") !== facts.fingerprint) return {};
  // A file that is read again with another supply or weight gets those, whatever was chosen before.
  for (const [option, choice] of [
    ["supply", "supply"],
    ["weight", "unweighted"],
  ] as const) {
    if (!("file" in source) || source.options[option] === (fields.get(OPTION + option) ?? undefined)) continue;
    for (const key of [choice, "spot", "alternatives"]) fields.delete(key);
  }
  const entries = Object.entries(PARSERS).flatMap(([key, parse]) => {
    const value = fields.has(key) ? parse(fields.get(key)!, facts) : undefined;
    return value === undefined ? [] : [[key, value]];
  });
  return Object.fromEntries(entries);
}

/** Only what differs from the first screen is written. */
export function addressOf(selection: Selection, first: Selection, { fingerprint }: FileFacts, source: Source): string {
  const fields = (Object.keys(PARSERS) as (keyof Selection)[])
    .filter((key) => selection[key] !== undefined && String(selection[key]) !== String(first[key]))
    .map((key) => `&${key}=${selection[key]}`);
  if ("file" in source) {
    const options = textsOf(source.options).map(([option, text]) => [OPTION + option, text]);
    if (options.length > 0) fields.push(`&${new URLSearchParams([["file", keyOf(source.file)], ...options])}`);
  }
  return fields.length > 0 ? `#graph=${fingerprint}${fields.join("")}` : "";
}
