import { expect, test } from "vitest";
import { csvField, jsonText } from "../../src/escape";
import * as tables from "../../src/report/table";

const { column, csvOf, csvOnly, itemColumns, jsonObjectOf, jsonOf, jsonOnly, listColumn, recordTable, vertexColumn } =
  tables;
const textOf = (chunks) => Buffer.concat([...chunks]).toString();

test("one table gives both formats", () => {
  const edge = [column("edge", (e) => e), column("end_label", (e) => (e ? undefined : "a,b"))];
  const table = {
    rows: [[0, 1], [7]],
    columns: [
      column("cut_off", (cut) => -cut.length / 2),
      ...[0, 1].map((at) => csvOnly(itemColumns(edge, (cut) => cut[at], at + 1))),
      listColumn("edges", edge, (cut) => cut),
      jsonOnly(column("count", () => 2n ** 70n)),
    ],
  };
  expect(textOf(csvOf(table))).toBe('cut_off,edge1,end_label1,edge2,end_label2\n-1,0,"a,b",1,\n-0.5,7,,,\n');
  expect(textOf(jsonOf(table))).toBe(
    '[\n  {"cutOff": -1, "edges": [{"edge": 0, "endLabel": "a,b"}, {"edge": 1}], "count": 1180591620717411303424},\n' +
      '  {"cutOff": -0.5, "edges": [{"edge": 7}], "count": 1180591620717411303424}\n]\n',
  );
});

test("an object has a line for each member, and for each row of a table", () => {
  const members = { a: [1, null], b: undefined, c: recordTable([1], (n) => ({ n })), d: recordTable([], () => ({})) };
  expect(textOf(jsonObjectOf(members))).toBe('{\n  "a": [1, null],\n  "c": [\n    {"n": 1}\n  ],\n  "d": []\n}\n');
});

test("numbers are written as JavaScript writes them, across chunks", () => {
  const values = [0, -0, 9, 10, 99, 100, 2 ** 31 - 1, 2 ** 31, 1e9, 1e15, 1e21, 0.1, -3];
  const valueOf = (row) => values[row] ?? row * 7919;
  const lines = textOf(csvOf({ rows: 30_000, columns: [column("n", valueOf)] })).split("\n");
  expect(lines).toEqual(["n", ...Array.from({ length: 30_000 }, (_, row) => String(valueOf(row))), ""]);
});

test("names from bytes are escaped as strings are", () => {
  const characters = [...Array.from({ length: 128 }, (_, code) => String.fromCharCode(code)), ..."é\u00a0\u202e＝😀"];
  const names = ["", ...characters.flatMap((c) => [c, `${c}a`, `a${c}`, `a${c}b`, `${c}1`])];
  const nameOf = (vertex) => names[vertex];
  nameOf.raw = (vertex, rawName) => {
    const bytes = Buffer.from(`x${names[vertex]}x`);
    return Boolean(Object.assign(rawName, { integer: -1, bytes, start: 1, end: bytes.length - 1 }));
  };
  const table = { rows: names.length, columns: [vertexColumn("v", { nameOf }, (vertex) => vertex)] };
  expect(textOf(csvOf(table))).toBe(`v\n${names.map((name) => `${csvField(name)}\n`).join("")}`);
  expect(textOf(jsonOf(table))).toBe(`[\n${names.map((name) => `  {"v": ${jsonText(name)}}`).join(",\n")}\n]\n`);
});

test("rows are made only as they are taken", () => {
  let made = 0;
  csvOf({ rows: 1e9, columns: [column("n", () => made++)] }).next();
  expect(made).toBeLessThan(100_000);
});

test("whole numbers are written as JavaScript writes them, at every change of length", () => {
  const powers = [2, 10].flatMap((base) => Array.from({ length: 33 }, (_, power) => base ** power));
  const rows = [...Array(1100).keys(), ...powers.flatMap((power) => [power - 1, power, power + 1])];
  const written = Buffer.concat([...csvOf({ columns: [column("n", (row) => row)], rows })]);
  expect(String(written)).toBe(`n\n${rows.join("\n")}\n`);
});
