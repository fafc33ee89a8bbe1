import { expect, test } from "vitest";
import { check } from "../../src";
import { readGraph, readNetwork } from "../../src/io";
import { certificateLines } from "../../src/io/certificate";

async function certificateOf(text, options = {}) {
  const graph = await readGraph(text, options);
  return [...certificateLines(graph, graph.nameOf, graph.ifPaired !== undefined, graph.diagnostics)].join("");
}

const RING = "from,to,cond\na,b,1\nb,c,1\nc,a,0\n";
const restsOn = async (text) =>
  check(await readNetwork(text), { k: 2 }).restsOn.map(({ diagnostic }) => diagnostic.code);

test("a pass on a certificate rests on the doubts of its file, also when it is sparsified again", async () => {
  const certificate = await certificateOf(RING);
  expect(certificate).toMatch(/^# edgecut doubt: The column "cond" .*--where cond!=0/m);
  expect(await restsOn(certificate)).toEqual(["stored-doubt"]);
  expect(await restsOn(`${await certificateOf("a b\n")}${certificate}`)).toEqual(["stored-doubt"]);
  expect(await certificateOf(certificate)).toBe(certificate);
});

test("a doubt that an option settles is not stored", async () => {
  expect(await restsOn(await certificateOf(RING, { where: ["cond=0,1"] }))).toEqual([]);
});

test("the question of pairing stays in the edges, where an option can answer it", async () => {
  const certificate = await certificateOf("a b\nb c\nb a\n");
  expect((await readGraph(certificate)).diagnostics.map(({ code }) => code)).toEqual(["open-pairing"]);
  expect((await readGraph(certificate, { parallel: "keep" })).doubts).toEqual([]);
});
