import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { analyze, check, createEdgeStream, fromEdges, outages, toNetwork } from "../../src/index";
import { readGraph, readNetwork } from "../../src/io";
import { conditionTest, parseCondition } from "../../src/network/condition";
import { amountsOf, isMissing } from "../../src/network/values";

const LINKS = `id,from,to,kv
L1,a,b,380.0
L2,b,c,220
L3,c,a,380.0
L4,c,"x,y",110
L5,a,b,
`;
const NODES = `id,label,kind,code,load,x,y
a,Alpha,plant,7,0,0,0
b,Twin,"load,large",007,5,1,0
c,Twin,load,8.0,NA,1,1
"x,y",a=b,large,9,2.5,2,2
lone,Lone,load,9,1,3,3
`;

async function grid(options = {}) {
  const columns = { nodeAttributes: ["kind", "code", "load"], linkAttributes: ["kv"] };
  return toNetwork(await readGraph(LINKS, { nodes: NODES, ...columns }), {
    supply: "Alpha",
    weights: "load",
    ...options,
  });
}

describe("cells", () => {
  test("are missing in the spellings of common tools, but not where they are names", () => {
    expect(
      [undefined, " ", "NA", "#N/A", "nan", "NULL", "\\N", "None", "-"].filter((cell) => !isMissing(cell)),
    ).toEqual([]);
    expect(["Na", "Nan", "NAT", "0", "-1"].filter(isMissing)).toEqual([]);
    expect([...amountsOf(["1,5", "#N/A", "x", "-1"], 7)]).toEqual([1.5, 7, NaN, NaN]);
  });

  test.each([
    [["kv=380"], ["380", "380.0", "380,0"]],
    [["kv=380,220"], ["380", "380.0", "380,0", "220"]],
    [["kv!=380,220"], ["a,b", "a", ""]],
    [["kv=A,B"], ["a,b"]],
    [["kv=220", "kv=a", "kv!=a"], ["220"]],
  ])("meet %j", (texts, expected) => {
    const cells = ["380", "380.0", "380,0", "220", "a,b", "a", ""];
    expect(cells.filter(conditionTest(texts.map(parseCondition), () => cells))).toEqual(expected);
  });
});

describe("selectors", () => {
  test.each([
    ["c", ["c"]],
    ["Alpha", ["a"]],
    ["c, Alpha", ["a", "c"]],
    [
      ["lone", "b,c"],
      ["b", "c", "lone"],
    ],
    ["x,y", ["x,y"]],
    ["a=b", ["x,y"]],
    ["kind=PLANT,large", ["a", "x,y"]],
    ["kind=load,large", ["b"]],
    ["kind!=load", ["a", "b", "x,y"]],
    ["code=7", ["a"]],
    ["code=8", ["c"]],
  ])("%j chooses vertices", async (selector, expected) => {
    expect((await grid()).select(selector)).toEqual(expected);
  });

  test.each([
    ["L2", [1]],
    ["L4,L2", [1, 3]],
    ["line:4", [2]],
    ["edge:4", [4]],
    ["kv=380", [0, 2]],
    ["kv!=380,220", [3, 4]],
    ["b--Alpha", [0, 4]],
    ["b,c", [1]],
    ["c – x,y", [3]],
    [
      [3, ["c", "b"], { source: "a", target: "c" }],
      [1, 2, 3],
    ],
  ])("%j chooses links", async (selector, expected) => {
    expect((await grid()).selectLinks(selector)).toEqual(expected);
  });

  test("that choose nothing, or could mean two things, are refused", async () => {
    const network = await grid();
    expect(() => network.select("Twin")).toThrow(/2 vertices have the label "Twin"; give an id: b \(Twin\), c/);
    expect(() => network.select("alpha")).toThrow(/no vertex "alpha"; did you mean a \(Alpha\)/);
    expect(() => network.select("kind=plant,dam")).toThrow(/no vertex has the value "dam"/);
    expect(() => network.selectLinks("L9")).toThrow(/no link "L9".*ids such as "L1"/);
    expect(() => network.selectLinks([["a", "lone"]])).toThrow(/no link joins/);
    expect(() => network.selectLinks(5)).toThrow(/below 5/);
    expect(() => network.without({ edge: [0] })).toThrow(/"edges" or "vertices"/);
    expect(() => network.without(new Set([0]))).toThrow(/\{ edges, vertices \}/);
    expect(() => network.withLinks([["a", "typo"]])).toThrow(/no vertex "typo"/);
    expect(() => network.without({ vertices: "c" }).select("c")).toThrow(/already out/);
    const numbered = toNetwork(await readGraph("id,from,to\n1,1,2\n2,2,3\n3,3,1\n"));
    expect(() => numbered.selectLinks("1,2")).toThrow(/two links, or the two ends of one; write 1--2/);
  });
});

describe("a selector", () => {
  test("that tells two spellings of a value apart says so", async () => {
    const network = await readNetwork("from,to,kv\na,b,380\nb,c,380.0\nc,a,220\nc,d,220\n", {
      nodes: "id,kv\na,380\nb,380\nc,220\nd,380.0\n",
    });
    const sentence =
      'kv=380 goes by spelling, so it leaves out the cells with "380.0". To take those too, write kv=380,380.0.';
    expect(network.without({ edges: "kv=380" }).notices).toEqual([sentence]);
    expect(network.without({ edges: "kv!=380" }).notices[0]).toMatch(/takes in .* write kv!=380,380\.0/);
    expect(network.without({ edges: "kv=380,380.0" }).notices).toEqual([]);
    const noticed = { diagnostics: [{ code: "other-spellings", wording: sentence }] };
    expect(check(network, { k: 2, among: "kv=380" })).toMatchObject({ outcome: "pass", ...noticed });
    expect(check(network, { k: 2, supply: "kv=380" })).toMatchObject(noticed);
    expect(check(network, { k: 2, among: "kv=380,380.0" })).not.toHaveProperty("diagnostics");
    const supplied = toNetwork(toNetwork(network, { supply: "kv=380" }), { weights: "kv" });
    expect(supplied.supplyDiagnostics.map(({ code }) => code)).toEqual([
      "other-spellings",
      "chosen-supply",
      "chosen-weights",
    ]);
  });

  test("takes names with an equals sign in a list, and as ends", () => {
    const network = toNetwork(fromEdges([["cn=a", "cn=b"]]));
    expect([network.select("cn=a,cn=b"), network.selectLinks("cn=b--cn=a")]).toEqual([["cn=a", "cn=b"], [0]]);
  });

  test("never comes to mean another link through a change", async () => {
    const network = await readNetwork("id,from,to\na-b,b,c\nnew 1,a,b\nx,c,a\n");
    expect(() => network.without({ edges: "a-b" }).selectLinks("a-b")).toThrow(/already out/);
    expect(() => network.withLinks([["b", "c"]]).selectLinks("new 1")).toThrow(/any of 2 links/);
  });
});

describe("a network", () => {
  test("takes out a verdict or a worst case as it is", async () => {
    const network = await grid();
    for (const failure of [outages(network).worst(1), check(network, { k: 2, tolerate: 2 })]) {
      expect(outages(network.without(failure)).unsupplied).toEqual(["x,y", "lone"]);
    }
  });

  test("gives its supply and weights to the questions", async () => {
    const network = await grid({ unit: "MW" });
    expect(outages(network).worst(1)).toEqual({ edges: [3], weight: 2.5, exact: true });
    expect(network).toMatchObject({ supply: ["a"], unit: "MW", weightColumn: "load", format: "csv" });
    expect(toNetwork(network, { supply: false, weights: false })).toMatchObject({ supply: undefined, unit: undefined });
    expect(() => outages(network.without({ vertices: ["a"] }))).toThrow(/supply is empty/);
    expect(() => (network.supply = [])).toThrow(TypeError);
  });

  test("keeps all that the file says through a change", async () => {
    const network = await grid();
    const changed = network.withLinks([["lone", "c"]]).without({ vertices: "b", edges: "L4" });
    const each = (count, valueOf) => Array.from({ length: count }, (_, at) => valueOf(at));
    expect(each(4, changed.nameOf)).toEqual(["a", "c", "x,y", "lone"]);
    expect(each(4, changed.labelOf)).toEqual(["Alpha", "Twin", "a=b", "Lone"]);
    expect([...changed.weights]).toEqual([0, 0, 2.5, 1]);
    expect([...changed.coordinates]).toEqual([0, 0, 1, 1, 2, 2, 3, 3]);
    expect(changed.select("kind=load")).toEqual(["c", "lone"]);
    expect(each(2, changed.edgeId)).toEqual(["L3", "new 1"]);
    expect(each(2, changed.edgeNumber)).toEqual([2, 5]);
    expect(changed.linkAttribute("kv")).toEqual(["380.0", undefined]);
    expect(changed.selectLinks(["new 1", "kv=380", "edge:2"])).toEqual([0, 1]);
    expect([network.vertexCount, network.edges.length]).toEqual([5, 10]);
  });

  test("follows any series of changes as a list of pairs does", () => {
    const vertex = fc.nat(5);
    const step = fc.oneof(fc.tuple(vertex, vertex), fc.record({ edge: fc.nat() }), fc.record({ vertex }));
    fc.assert(
      fc.property(fc.array(fc.tuple(vertex, vertex), { maxLength: 10 }), fc.array(step), (pairs, steps) => {
        const oneWay = Uint8Array.from(pairs, (_, edge) => edge % 2);
        let names = [0, 1, 2, 3, 4, 5];
        let links = pairs.map((ends, number) => ({ ends, number, oneWay: oneWay[number] }));
        let network = toNetwork({ vertexCount: 6, edges: pairs.flat(), oneWay }, { weights: names });
        let next = pairs.length;
        for (const step of steps) {
          if (Array.isArray(step) && step.every((name) => names.includes(name))) {
            network = network.withLinks([step]);
            links.push({ ends: step, number: next++, oneWay: 0 });
          } else if ("edge" in step && links.length > 0) {
            network = network.without({ edges: [step.edge % links.length] });
            links.splice(step.edge % links.length, 1);
          } else if (names.includes(step.vertex)) {
            network = network.without({ vertices: [step.vertex] });
            names = names.filter((name) => name !== step.vertex);
            links = links.filter(({ ends }) => !ends.includes(step.vertex));
          }
        }
        expect([...network.weights]).toEqual(names);
        expect(names.map(network.vertexOf)).toEqual([...names.keys()]);
        const seen = (edge) => ({
          ends: network.endpoints(edge),
          number: network.edgeNumber(edge),
          oneWay: network.oneWay[edge],
        });
        expect(Array.from({ length: network.edges.length / 2 }, (_, edge) => seen(edge))).toEqual(links);
        expect(network.parallelEdges).toBe(links.length - new Set(links.map(({ ends }) => `${ends.toSorted()}`)).size);
      }),
      { seed: 1 },
    );
  });

  test("shares its getters with a changed one, which thus keeps no earlier network alive", async () => {
    const getterOf = (network) => Object.getOwnPropertyDescriptor(network, "coordinates").get;
    const network = await grid();
    expect(getterOf(network)).toBeTypeOf("function");
    expect(getterOf(network.withLinks([["a", "b"]]).without({ edges: 0 }))).toBe(getterOf(network));
  });

  test("takes names that are lists, and keeps the list of names in step", () => {
    const network = toNetwork(
      fromEdges(
        [
          [
            [0, 0],
            [0, 1],
          ],
          [
            [0, 1],
            [1, 1],
          ],
        ],
        { key: JSON.stringify },
      ),
      { supply: [0, 0] },
    );
    expect(network.supply).toEqual([[0, 0]]);
    expect(network.without({ vertices: [[0, 1]] }).names).toEqual([
      [0, 0],
      [1, 1],
    ]);
  });

  test("on a certificate can gain links, but not lose any", () => {
    const stream = createEdgeStream();
    stream.add([...Array(9).fill([0, 1]).flat(), 2, 3], 4);
    const network = toNetwork(stream.certificate());
    expect([...analyze(network.withLinks([[1, 2]])).cuts(1)].flat().sort()).toEqual([10, 9]);
    expect(() => network.without({ edges: [0] })).toThrow(/whole graph/);
  });
});
