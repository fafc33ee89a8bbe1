import fc from "fast-check";
import { expect, test } from "vitest";
import { Attributes } from "../../src/io/store/attributes";
import { Column } from "../../src/io/store/column";
import { Interner } from "../../src/io/store/interner";
import { check } from "../support/graphs";

const text = fc.oneof(
  fc.nat(300).map(String),
  fc.constantFrom("", "07", "99999999", "100000000", "\ud800", "a\0", "a"),
  fc.string({ unit: "binary", maxLength: 20 }),
);
const texts = fc.array(text, { maxLength: 700, size: "max" });

test("an interner numbers texts as a Map does", () => {
  check(30, texts, (names) => {
    const interner = new Interner();
    const distinct = [...new Set(names)];
    const numbers = names.map((name) => distinct.indexOf(name));
    expect(names.map((name) => interner.add(name))).toEqual(numbers);
    expect(names.map((name) => interner.vertexOf(name))).toEqual(numbers);
    expect(distinct.map((_, at) => interner.nameOf(at))).toEqual(distinct);
    expect(interner.vertexOf("x".repeat(50))).toBe(-1);
  });
});

test("a column gives back its cells, and finds the rows of each", () => {
  check(30, texts, (cells) => {
    const column = new Column("c");
    cells.forEach((cell, row) => column.set(row, cell));
    expect(cells.map((_, row) => column.get(row) ?? "")).toEqual(cells);
    for (const wanted of cells.slice(-9).filter(Boolean)) {
      expect(column.rowsWith(wanted)).toEqual([...cells.keys()].filter((row) => cells[row] === wanted));
    }
  });
});

test("a column is watched while it has few values, however late the odd one comes", () => {
  const links = new Attributes([], () => false, { watches: true });
  const [state, length] = links.columns(["state", "length"]);
  for (let row = 0; row < 12_000; row++) {
    state.set(row, row === 11_500 ? "open" : row % 2 ? "shut" : "");
    length.set(row, `${row}.5`);
    if (row === 9000) expect(length.get(17)).toBe("17.5");
    if (row === 11_000) state.forgetBefore(row);
  }
  expect(links.kept).toEqual([]);
  expect(links.watched).toEqual([state]);
  expect(state.tally()).toEqual([
    { value: "shut", rows: 6000 },
    { value: "open", rows: 1 },
  ]);
});
