/** JSON as a stream of values. `JSON.parse` would round large ids, give no line and need the file in one string. */
import { show } from "../../../errors";
import { Fault } from "../../errors";
import { checkNesting } from "../../limits";
import type { Position, Text } from "../../text/lines";
import { type FieldKey, keyOf, Keys } from "../keys";
import {
  type TextBlock,
  Char,
  escapedStringEnd,
  forEachToken,
  smallInteger,
  type Syntax,
  type TokenReader,
} from "../tokens";
import { type Json, JsonObject, Numeral } from "./values";

/** Takes a whole value, with the line that it starts on. */
export type Take = (value: Json, line: number) => void;

/** What becomes of a value: it is skipped, built for a function to take, or walked member by member. */
export type ValuePlan = undefined | Take | Walk;

export interface Walk {
  /** Plans each member of an object, or with no key each item of an array. */
  member(key: string | undefined, isContainer: boolean): ValuePlan;
}

/**
 * Whether an array, an object or a long string is needed that stands under this key inside a value that is being built.
 */
type IsNeeded = (key: FieldKey, isContainer: boolean) => boolean;

/** An array or object that is open. If it is neither built nor walked, it is only checked. */
interface OpenValue {
  isArray: boolean;
  line: number;
  built: Json[] | JsonObject | undefined;
  plan: ValuePlan;
}

const enum Expect {
  Value,
  Key,
  Colon,
  Comma,
  End,
}

const EXPECTED = ["a value", "a key", "a colon", "a comma", "the end of the file"];
const LONG_STRING = 10_000;
const SYNTAX: Syntax = { marks: '"[]{}:,', openers: '"', endOf: escapedStringEnd };
/** Python writes the last two, though JSON does not have them. */
const NUMBER = /^(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|NaN|-?Infinity)$/;
const WORDS = new Map([
  ["true", true],
  ["false", false],
  ["null", null],
]);

/** `root` is asked for the plan of the file's one value. */
export async function parseJson(text: Text, position: Position, root: Walk, isNeeded: IsNeeded): Promise<void> {
  const parser = new Parser(position, root, isNeeded);
  await forEachToken(text, SYNTAX, position, parser);
  if (parser.expected !== Expect.End) throw new Fault("the file is cut short: its JSON is not closed");
}

class Parser implements TokenReader {
  expected = Expect.Value;
  private mayClose = false;
  private inner: OpenValue;
  private readonly outer: OpenValue[] = [];
  private readonly keys = new Keys();
  /** The last key of an object that is walked. */
  private key = "";

  constructor(
    private readonly position: Position,
    root: Walk,
    private readonly isNeeded: IsNeeded,
  ) {
    this.inner = { isArray: true, line: 1, built: undefined, plan: root };
  }

  take(block: TextBlock, start: number, end: number): void {
    const { expected, inner, mayClose } = this;
    const code = block.codes[start];
    this.mayClose = false;
    if (mayClose && code === (inner.isArray ? Char.CloseBracket : Char.CloseBrace)) {
      this.inner = this.outer.pop()!;
      this.#finish(inner.built ?? null, inner.plan, inner.line);
    } else if (expected === Expect.Value) {
      if (code === Char.OpenBracket || code === Char.OpenBrace) this.#open(code === Char.OpenBracket);
      else this.#finish(scalar(block, start, end), inner.built ? undefined : this.#plan(false), this.position.line);
    } else if (expected === Expect.Key && code === Char.Quote) {
      if (inner.built) (inner.built as JsonObject).addKey(this.#keyAt(block, start, end));
      else this.key = unquoted(block, start, end);
      this.expected = Expect.Colon;
    } else if (expected === Expect.Colon && code === Char.Colon) {
      this.expected = Expect.Value;
    } else if (expected === Expect.Comma && code === Char.Comma) {
      this.expected = inner.isArray ? Expect.Value : Expect.Key;
    } else {
      throw new Fault(`bad JSON: expected ${EXPECTED[expected]}, got ${show(block.text.slice(start, end))}`);
    }
  }

  /** Of a long string that nobody wants, only a backslash at the end matters: it may stand before a quote. */
  shorten(unfinished: string): string {
    const { built } = this.inner;
    if (unfinished.length < LONG_STRING || unfinished[0] !== '"' || this.expected !== Expect.Value) return unfinished;
    const isWanted = built ? Array.isArray(built) || this.isNeeded(built.last!.key, false) : this.#plan(false);
    if (isWanted || unfinished.includes("\n")) return unfinished;
    return escapedStringEnd(`${unfinished}"`, 0) < 0 ? '"\\' : '"';
  }

  #keyAt(block: TextBlock, start: number, end: number): FieldKey {
    if (isPlain(block, start, end)) return this.keys.at(block, start + 1, end - 1);
    return keyOf(unquoted(block, start, end));
  }

  #plan(isContainer: boolean): ValuePlan {
    const { plan, isArray } = this.inner;
    return typeof plan === "object" ? plan.member(isArray ? undefined : this.key, isContainer) : undefined;
  }

  #open(isArray: boolean): void {
    const { built } = this.inner;
    const plan = built ? undefined : this.#plan(true);
    const builds = built ? Array.isArray(built) || this.isNeeded(built.last!.key, true) : typeof plan === "function";
    checkNesting(this.outer.push(this.inner));
    this.inner = {
      isArray,
      line: this.position.line,
      built: !builds ? undefined : isArray ? [] : new JsonObject(),
      plan,
    };
    this.expected = isArray ? Expect.Value : Expect.Key;
    this.mayClose = true;
  }

  #finish(value: Json, plan: ValuePlan, line: number): void {
    const { built } = this.inner;
    this.mayClose = this.outer.length > 0;
    this.expected = this.mayClose ? Expect.Comma : Expect.End;
    if (built instanceof JsonObject) built.setLast(value);
    else if (built) built.push(value);
    else if (typeof plan === "function") plan(value, line);
  }
}

function scalar(block: TextBlock, start: number, end: number): Json {
  if (block.codes[start] === Char.Quote) return unquoted(block, start, end);
  const integer = smallInteger(block.codes, start, end);
  if (integer >= 0) return integer;
  const token = block.text.slice(start, end);
  if (NUMBER.test(token)) return new Numeral(token);
  const value = WORDS.get(token);
  if (value === undefined) throw new Fault(`bad JSON: expected a value, got ${show(token)}`);
  return value;
}

/** Whether a string has no escape and no line break. */
function isPlain(block: TextBlock, start: number, end: number): boolean {
  for (let at = start + 1; at < end - 1; at++) {
    const code = block.codes[at];
    if (code === Char.Backslash || code === Char.LineFeed) return false;
  }
  return true;
}

function unquoted(block: TextBlock, start: number, end: number): string {
  if (isPlain(block, start, end)) return block.text.slice(start + 1, end - 1);
  try {
    return JSON.parse(block.text.slice(start, end));
  } catch {
    throw new Fault(
      `bad JSON: the string ${show(block.text.slice(start + 1, end - 1))} has a line break or a bad escape`,
    );
  }
}
