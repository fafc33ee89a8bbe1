// The selection as the fragment of the page's address, such as #graph=1x9k2&colour=survival&question=fail&links=3,17.
// The options that a dropped file was read with follow, as in &file=grid.csv:5120&read.parallel=merge.
import { MAX_BUDGET, SITE_PAIR } from "../protocol";
import type { Addition, FileSummary, ReadingOptions, Selection, FileSource } from "../protocol";
import { optionsFrom, settingsOf } from "./options";

type Parse<Value> = (text: string, facts: FileSummary) => Value | undefined;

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

const oneOf =
  <Value>(...values: Value[]): Parse<Value> =>
  (text) =>
    values.find((value) => value === text);

/** Between commas: a plan as its target and its `near`, as in 2,6, or links as all their ends, as in 4-17-3-9. */
const ADDITION = /([1-4]),(\d\d?)(?=,|$)|\d+-\d+(?:-\d+-\d+)*/g;
const MAX_ADDITIONS = 21;

const additions: Parse<Addition[]> = (text, facts) => {
  const found = Array.from(text.matchAll(ADDITION), ([ends, target, near]) =>
    target ? { target: Number(target), near: Number(near) } : { links: ends.split("-").map(Number) },
  );
  const fits = found.every(({ links = [] }) => links.every((end) => end < facts.vertexCount));
  return fits && found.length <= MAX_ADDITIONS && textOf(found) === text ? found : undefined;
};

function textOf(value: Selection[keyof Selection] | Addition): string {
  if (Array.isArray(value)) return value.map(textOf).join();
  if (typeof value !== "object") return String(value);
  return "links" in value ? value.links.join("-") : `${value.target},${value.near}`;
}

const PARSERS: { [Key in keyof Selection]-?: Parse<Selection[Key]> } = {
  colour: oneOf("survival", "groups", "hours"),
  question: oneOf("spots", "fail", "paths", "plan", "risk"),
  nesting: flag,
  k: between(1, 4),
  supply: listOf(vertex),
  unweighted: flag,
  applied: additions,
  size: between(0, SITE_PAIR),
  spot: listOf(edge),
  alternatives: flag,
  links: listOf(edge),
  sites: listOf(vertex),
  from: vertex,
  to: vertex,
  vertexDisjoint: flag,
  target: between(1, 4),
  near: between(0, 99),
  probability: (text) => (/^\d/.test(text) && Number(text) <= 1 ? Number(text) : undefined),
  budget: between(1, MAX_BUDGET),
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
export function readAddress(fragment: string, facts: FileSummary, source: FileSource): Partial<Selection> {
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
  // Addresses from before there was a choice of colours have no such key, and showed the groups.
  return { colour: "groups", ...Object.fromEntries(entries) };
}

/** The first screen has no fragment. Any other has its colours, and whatever else differs from the first. */
export function addressOf(selection: Selection, first: Selection, facts: FileSummary, source: FileSource): string {
  const changed = (Object.keys(PARSERS) as (keyof Selection)[]).filter(
    (key) => selection[key] !== undefined && textOf(selection[key]) !== textOf(first[key]),
  );
  const options = optionFields(source);
  if (changed.length === 0 && options === "") return "";
  const fields = [...new Set(["colour", ...changed] as const)].map((key) => `&${key}=${textOf(selection[key])}`);
  return `#graph=${facts.fingerprint}${fields.join("")}${options}`;
}

function optionFields(source: FileSource): string {
  if (!("file" in source)) return "";
  const options = settingsOf(source.options).map(({ option, value }) => [OPTION + option, String(value)]);
  return options.length > 0 ? `&${new URLSearchParams([["file", keyOf(source.file)], ...options])}` : "";
}
