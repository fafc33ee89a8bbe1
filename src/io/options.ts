import { EdgecutError, show } from "../errors";
import { type Condition, parseCondition } from "../network/condition";
import { option, say } from "../wording";
import { standardEncoding } from "./text/decode";
import { formats, type ReadOptions } from "./types";

const DELIMITER_NAMES = new Map([
  ["tab", "\t"],
  ["\\t", "\t"],
  ["space", " "],
]);

function expect(holds: boolean, name: string, expected: string, value: unknown): void {
  if (value === undefined || holds) return;
  throw new EdgecutError("INVALID_ARGUMENT", say`Expected ${option(name)} to be ${expected}, got ${show(value)}`);
}

function isTexts(list: unknown): boolean {
  return Array.isArray(list) && list.every((item) => typeof item === "string");
}

export function conditionsOf({ where = [] }: ReadOptions): Condition[] {
  return where.map((text) => parseCondition(text)!);
}

/** The columns of links that the options name. */
export function askedColumns(options: ReadOptions): string[] {
  const { count = [], id = [], linkAttributes = [] } = options;
  return [conditionsOf(options).map(({ column }) => column), count, id, linkAttributes].flat();
}

/** The options, checked, with a named delimiter replaced by its character. */
export function checkedOptions(options: ReadOptions): ReadOptions {
  expect(typeof options === "object" && options !== null, "the options", "an object", options);
  const { format, parallel, header, encoding, onProgress } = options;
  const delimiter = DELIMITER_NAMES.get(options.delimiter ?? "") ?? options.delimiter;
  for (const name of ["fileName", "source", "target", "sheet", "count", "id"] as const) {
    expect(typeof options[name] === "string", name, "a string", options[name]);
  }
  for (const name of ["where", "linkAttributes", "nodeAttributes"] as const) {
    expect(isTexts(options[name]), name, "an array of strings", options[name]);
  }
  const optional = options.optionalAttributes;
  expect(optional === "all" || isTexts(optional), "optionalAttributes", 'an array of strings, or "all"', optional);
  for (const text of options.where ?? [])
    expect(!!parseCondition(text), "where", "COLUMN=VALUE or COLUMN!=VALUE", text);
  expect(Array.isArray(options.add), "add", "an array of files", options.add);
  expect(typeof options.allRows === "boolean", "allRows", "true or false", options.allRows);
  expect(formats.includes(format!), "format", `one of ${formats.join(", ")}`, format);
  expect(["keep", "merge", "pair"].includes(parallel!), "parallel", "keep, merge or pair", parallel);
  expect(typeof header === "boolean", "header", "true or false", header);
  expect(typeof onProgress === "function", "onProgress", "a function", onProgress);
  expect(!!standardEncoding(encoding!), "encoding", "an encoding such as utf-8 or windows-1252", encoding);
  expect(
    typeof delimiter === "string" && /^[^"\r\n\d\ufeff]$/.test(delimiter),
    "delimiter",
    '"tab", "space" or one character that is not a digit, a quote or a line break',
    delimiter,
  );
  return { ...options, delimiter };
}
