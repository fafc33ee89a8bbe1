import { expect, test } from "vitest";
import { csvField, dotString, terminalText } from "../../src/escape";

test.each([
  ["Zürich HB", "Zürich HB"],
  ["-7", "-7"],
  ["-1.5e3", "-1.5e3"],
  ["a-b=c", "a-b=c"],
  ["=1+1", "'=1+1"],
  ["-1+1", "'-1+1"],
  ["@SUM(A1)", "'@SUM(A1)"],
  [" =1", "' =1"],
  ['=A1,"x"', '"\'=A1,""x"""'],
  ["a;b", '"a;b"'],
  ["two\nlines", '"two\nlines"'],
  ["#tag", '"#tag"'],
  ["padded ", '"padded "'],
])("csvField(%j)", (text, expected) => {
  expect(csvField(text)).toBe(expected);
});

test("dotString keeps quotes, backslashes and entities as text", () => {
  expect(dotString('a"b\\N&amp;&\nc\\')).toBe('"a\\"b\\\\N&amp;amp;&\\nc\\\\"');
});

test("terminalText shows controls and bidi marks, and leaves other text alone", () => {
  expect(terminalText("\x1b[2J\x9b\u202e\n")).toBe("\\u001b[2J\\u009b\\u202e\\u000a");
  expect(terminalText("é 東京 👩‍🔬")).toBe("é 東京 👩‍🔬");
});
