/** A family of graphs as a file, in the ways in which people write their links down. */
import { closeSync, openSync, writeSync } from "node:fs";
import { generate } from "./families";

const tenDigits = (vertex: number): number => 1_000_000_007 + 7919 * vertex;
const padded = (number: number): string => String(number).padStart(7, "0");
const kilometres = (edge: number): string => ((((edge * 7919) % 9973) + 1) / 100).toFixed(2);
const kilovolts = (edge: number): number => [110, 220, 380][edge % 3];

const spellings = {
  "ids below an n m line": {
    top: (vertexCount: number, edgeCount: number) => `${vertexCount} ${edgeCount}\n`,
    row: (u: number, v: number) => `${u} ${v}\n`,
  },
  "plain ids": {
    top: () => "",
    row: (u: number, v: number) => `${u} ${v}\n`,
  },
  names: {
    top: () => "source,target\n",
    row: (u: number, v: number) => `site-${u},site-${v}\n`,
  },
  "ten-digit ids": {
    top: () => "from,to,km,kv,owner\n",
    row: (u: number, v: number, edge: number) =>
      `${tenDigits(u)},${tenDigits(v)},${kilometres(edge)},${kilovolts(edge)},${edge % 5 ? "north" : "south"}\n`,
  },
  // As a database on Windows writes it. One link in a thousand is out of service.
  export: {
    top: () => '"id","from","to","km","kv","in_service"\r\n',
    row: (u: number, v: number, edge: number) =>
      `"L${padded(edge)}","BUS-${padded(u)}","BUS-${padded(v)}","${kilometres(edge)}","${kilovolts(edge)}","${edge % 1000 !== 999}"\r\n`,
  },
};

export type Spelling = keyof typeof spellings;

export function writeTable(path: string, family: string, size: number, spelling: Spelling): void {
  const { vertexCount, edges } = generate(family, size);
  const { top, row } = spellings[spelling];
  writeRows(path, top(vertexCount, edges.length / 2), edges.length / 2, (edge) =>
    row(edges[2 * edge], edges[2 * edge + 1], edge),
  );
}

export function writeRows(path: string, top: string, count: number, row: (index: number) => string, end = ""): void {
  const file = openSync(path, "w");
  let text = top;
  for (let index = 0; index < count; index++) {
    text += row(index);
    if (text.length < 1 << 16) continue;
    writeSync(file, text);
    text = "";
  }
  writeSync(file, text + end);
  closeSync(file);
}
