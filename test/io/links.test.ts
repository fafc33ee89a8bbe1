// Which rows of a table count, and the way back from an edge to its row.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readGraph } from "../../src/io";
import { Column } from "../../src/io/store/column";
import { LineRuns } from "../../src/io/store/line-runs";
import { edgesIn, links, namesOf, pairsOf, spelled, streamed } from "./support";

const each = (graph, valueOf) => Array.from({ length: graph.edges.length / 2 }, (_, edge) => valueOf(edge));

describe("against a model", () => {
  const name = fc.constantFrom("p", "q", "r");
  const row = fc.record({
    from: name,
    to: name,
    oneway: fc.constantFrom("True", "False", "False"),
    in_service: fc.constantFrom("True", "True", "True", "False", ""),
    kv: fc.constantFrom("380", "380.0", "110"),
    circuits: fc.constantFrom("1", "1", "2", "0", ""),
  });
  const rows = fc
    .array(row, { minLength: 1, maxLength: 12 })
    .map((all) => all.map((row, at) => ({ id: `L${at}`, ...row })));
  const options = fc.record(
    {
      parallel: fc.constantFrom("keep", "pair", "merge"),
      allRows: fc.boolean(),
      where: fc.constantFrom(["kv=380"], ["KV!=110"]),
      count: fc.constant("circuits"),
    },
    { requiredKeys: [] },
  );
  const tableOf = (rows) => [Object.keys(rows[0]), ...rows.map(Object.values)].join("\n") + "\n";

  function model(rows, { parallel, allRows, where, count }) {
    const chosen = rows.filter(({ kv }) => !where || kv !== "110");
    const live = chosen.filter((row) => allRows || row.in_service !== "False");
    if (2 * live.length < chosen.length) return undefined;
    const entries = live.flatMap((row) => Array(count ? Number(row.circuits || 1) : 1).fill(row));
    const all = links(entries.map(({ from, to }) => [from, to]));
    if (parallel === "keep") return all;
    return [...new Set(all)].flatMap((link) => {
      const [u, v] = JSON.parse(link);
      const times = (a, b, oneway) =>
        entries.filter((row) => row.from === a && row.to === b && row.oneway === oneway).length;
      const oneWay = times(u, v, "True") + (u === v ? 0 : times(v, u, "True"));
      return Array(parallel === "merge" ? 1 : oneWay + Math.max(times(u, v, "False"), times(v, u, "False"))).fill(link);
    });
  }

  test("a table and its stream give the links that count, each with its own row's id, line and values", async () => {
    await fc.assert(
      fc.asyncProperty(rows, options, async (rows, options) => {
        const [text, expected] = [tableOf(rows), model(rows, options)];
        if (!expected) {
          await expect(readGraph(text, options)).rejects.toThrow(/allRows: true/);
          return void (await expect(streamed(text, options)).rejects.toThrow(/allRows: true/));
        }
        const graph = await readGraph(text, { ...options, linkAttributes: ["kv"] });
        expect(links(pairsOf(graph))).toEqual(expected);
        expect(new Set(namesOf(graph))).toEqual(new Set(rows.flatMap(({ from, to }) => [from, to])));
        expect((await streamed(text, options)).edges).toEqual([...graph.edges]);

        const own = each(graph, (edge) => rows[graph.edgeOrigin(edge).line - 2]);
        expect(each(graph, graph.edgeId)).toEqual(own.map(({ id }) => id));
        expect(each(graph, graph.endpoints)).toEqual(own.map(({ from, to }) => [from, to]));
        expect(graph.linkAttribute("kv")).toEqual(own.map(({ kv }) => kv));
        own.forEach(({ id }, edge) => expect(graph.edgesWithId(id)).toContain(edge));
        for (const { id, from, to } of rows) {
          const between = [...own.keys()].filter(
            (edge) => links([graph.endpoints(edge)])[0] === links([[from, to]])[0],
          );
          expect(graph.edgesBetween(from, to)).toEqual(between);
          expect(between).toEqual(expect.arrayContaining(graph.edgesWithId(id)));
        }
      }),
      { seed: 9, numRuns: 120 },
    );
  });

  test("a table split over two files gives the same links", async () => {
    await fc.assert(
      fc.asyncProperty(rows, rows, options, async (first, second, chosen) => {
        const options = { ...chosen, allRows: true };
        const graph = await readGraph(tableOf(first), { ...options, add: [tableOf(second)] });
        expect(links(pairsOf(graph))).toEqual(model([...first, ...second], options));
        each(graph, (edge) => expect(graph.edgesWithId(graph.edgeId(edge))).toContain(edge));
      }),
      { seed: 10, numRuns: 80 },
    );
  });
});

describe("direction", () => {
  test.each([
    ["directed", "1", "a-b b-c"],
    ["Type", "Directed", "a-b b-c"],
    ["oneway", "no", "a-b b-c"],
    ["oneway", "yes", "a-b b-a b-c"],
    ["directed", "false", "a-b b-a b-c"],
    ["Type", "Undirected", "a-b b-a b-c"],
  ])("the column %s with %s settles it", async (column, value, expected) => {
    const graph = await readGraph(`from,to,${column}\na,b,${value}\nb,a,${value}\nb,c,${value}\n`);
    expect([spelled(graph), graph.ifPaired]).toEqual([expected, undefined]);
  });

  test("a symmetric table is paired even if it calls its rows undirected", async () => {
    const text = "Source,Target,Type\na,b,Undirected\nb,a,Undirected\n";
    expect(await edgesIn(text)).toBe("a-b");
    await expect(streamed(text)).rejects.toThrow(/parallel: "pair"/);
  });

  test("either direction's id finds a paired link", async () => {
    const graph = await readGraph("id,from,to,directed\nE1,a,b,1\nE2,a,b,1\nW1,b,a,1\nW2,b,a,1\n");
    expect(["E1", "E2", "W1", "W2", "X"].map(graph.edgesWithId)).toEqual([[0], [1], [0], [1], []]);
  });

  test("the question stays open across files", async () => {
    const graph = await readGraph("a b\nb c\n", { add: ["c d\nb a\n"] });
    expect([spelled(graph), [...graph.ifPaired()]]).toEqual(["a-b b-c c-d b-a", [0, 1, 2]]);
  });
});

describe("service", () => {
  const table = (column, ...values) =>
    `from,to,${column}\n${values.map((value, at) => `v${at},v${at + 1},${value}\n`).join("")}`;

  test.each([
    ["In Service", "yes", "no"],
    ["BR_STATUS", "1.0", "0.0"],
    ["is_open", "false", "TRUE"],
    ["out_of_service", "", "1"],
  ])("%s keeps %j and leaves out %j", async (column, good, bad) => {
    const graph = await readGraph(table(column, good, good, bad));
    expect([spelled(graph), graph.vertexCount]).toEqual(["v0-v1 v1-v2", 4]);
    expect(graph.notices.join()).toContain(`1 row with ${column}=${bad}`);
  });

  test.each([
    ["status", "active", "planned"],
    ["status", "0", "2"],
    ["closed", "True", "False"],
  ])("%s with %s and %s is left to the user", async (column, first, second) => {
    const text = table(column, first, second);
    const graph = await readGraph(text);
    expect([graph.edges.length, graph.doubts.join()]).toEqual([4, expect.stringContaining(`"${first}", "${second}"`)]);
    const chosen = await readGraph(text, { where: [`${column}=${first}`] });
    expect([spelled(chosen), chosen.doubts]).toEqual(["v0-v1", []]);
  });

  test("a condition that changes nothing shows the values", async () => {
    const { doubts } = await readGraph(table("kind", "line", "cable"), { where: ["kind!=cabel"] });
    expect(doubts.join()).toMatch(/leaves out no row.*"line", "cable"/);
  });

  test("a stream applies the rules across chunks, and stops at what it could not know", async () => {
    const values = Array.from({ length: 70_000 }, (_, at) => (at % 7 === 3 ? 0 : 1));
    const text = `from,to,status\n${values.map((value, at) => `v${at},v${at + 1},${value}\n`).join("")}`;
    const { edges } = await streamed(text);
    expect([edges.length / 2, edges.join()]).toEqual([60_000, (await readGraph(text)).edges.join()]);
    await expect(streamed(`${text}x,y,planned\n`)).rejects.toThrow(/where: \["status=VALUE"\]/);
    await expect(streamed(`${text}x,y,-2\n`, { count: "status", allRows: true })).rejects.toThrow(
      /line 70002: expected a whole number/,
    );
  });
});

describe("ids", () => {
  test.each([
    ["name,branch,from,to\nx,15,a,b\ny,016,b,c\n", {}, ["15", "016"]],
    ["from,to,ID\na,b,1\nb,c,1\n", {}, ["2", "3"]],
    ["from,to,tag\na,b,x\nb,c,\n", { id: "tag" }, ["x", "3"]],
    ["# a remark\na b\n\nb c\n", {}, ["2", "4"]],
    ["3 2\n1 2\n2 3\n", {}, ["2", "3"]],
  ])("%j", async (text, options, ids) => {
    const graph = await readGraph(text, options);
    expect(each(graph, graph.edgeId)).toEqual(ids);
  });

  test("an added file's name goes before ids that another file has too", async () => {
    const add = [
      { input: "id,hv_bus,lv_bus\n1,b,c\n", fileName: "trafos.csv" },
      { input: "id,from,to\nS1,c,d\n", fileName: "switches.csv" },
    ];
    const graph = await readGraph("id,from,to\n1,a,b\n", { add });
    expect(each(graph, graph.edgeId)).toEqual(["1", "trafos.csv:1", "S1"]);
    expect(graph.edgeOrigin(1)).toEqual({ id: "1", line: 2, file: "trafos.csv" });
  });

  test("runs give back any lines", () => {
    const steps = fc.array(fc.tuple(fc.integer({ min: -1, max: 3 }), fc.nat(3)), { maxLength: 30 });
    fc.assert(
      fc.property(steps, (steps) => {
        const [runs, lines] = [new LineRuns(), []];
        for (const [step, batch] of steps) {
          const line = (lines.at(-1) ?? 50) + step;
          if (batch < 2) runs.add(lines.length, line);
          else runs.addRows(lines.length, line, batch);
          lines.push(...Array.from({ length: Math.max(1, batch) }, (_, at) => line + at));
        }
        expect(lines.map((_, link) => runs.lineOf(link))).toEqual(lines);
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  test("a column gives back any text", () => {
    const text = fc.oneof(
      fc.string({ unit: "binary" }),
      fc.stringMatching(/^[0-9]{0,11}$/),
      fc.constantFrom("Aa", "BB"),
    );
    fc.assert(
      fc.property(fc.array(text), fc.nat(3), (texts, forgotten) => {
        const column = new Column("any");
        texts.forEach((text, row) => column.set(row, text));
        column.forgetBefore(forgotten);
        const decoded = column.decoder((value) => value ?? "");
        expect(texts.slice(forgotten).map((_, at) => decoded(forgotten + at))).toEqual(texts.slice(forgotten));
      }),
      { seed: 2, numRuns: 300 },
    );
  });
});

describe("vertices", () => {
  const nodes = "code,name,lon,lat,load\nc,Cedar,7,62,\nb,Birch,6,61,2.5\nz,Zed,8,63,1\n";

  test("a table brings labels, coordinates, attributes and isolated vertices", async () => {
    const options = { nodes: { input: nodes, fileName: "sites.csv" }, nodeAttributes: ["load"] };
    for (const graph of [await readGraph("a b\nb c\n", options), await streamed("a b\nb c\n", options)]) {
      expect(namesOf(graph)).toEqual(["a", "b", "c", "z"]);
      expect([0, 1, 2, 3].map(graph.labelOf)).toEqual([undefined, "Birch", "Cedar", "Zed"]);
      expect([graph.coordinateSystem, ...graph.coordinates]).toEqual(["geographic", NaN, NaN, 6, 61, 7, 62, 8, 63]);
      expect(graph.nodeAttribute("load")).toEqual([undefined, "2.5", undefined, "1"]);
      expect(graph.notices.join()).toMatch(/sites.csv: Isolated.*"z".*sites.csv: Not in this table.*"a"/);
    }
  });

  test("a name that was marked as text in a CSV result is the same vertex in a further file", async () => {
    expect(await edgesIn("=A1 b\n", { add: ["from,to\n'=A1,'b\n"] })).toBe("=A1-b =A1-'b");
  });

  test("coordinates come from the links' columns too, whichever end is the source", async () => {
    const text = "from,to,from_lon,from_lat,to_lon,to_lat\na,b,1,2,3,4\n";
    expect([...(await readGraph(text)).coordinates]).toEqual([1, 2, 3, 4]);
    expect([...(await readGraph(text, { source: "to", target: "from" })).coordinates]).toEqual([3, 4, 1, 2]);
    expect([...(await readGraph("bus0,bus1,x0,y0,x1,y1\na,b,1,2,3,4\n")).coordinates]).toEqual([1, 2, 3, 4]);
  });

  test.each([
    [{ nodes: "id\nx\n" }, /no link ends at a vertex of this table/],
    [{ nodes, nodeAttributes: ["mw"] }, /no column "mw"; they have "code", "name"/],
    [{ linkAttributes: ["cost"] }, /no column "cost"; they have "from", "to", "km"/],
    [{ where: ["km>2"] }, /COLUMN=VALUE/],
    [{ where: ["kv=2"] }, /no column "kv"/],
    [{ count: "km" }, /line 2: expected a whole number/],
    [{ add: [{ input: "from,to\nx,\n", fileName: "more.csv" }] }, /more.csv, line 2: an endpoint is missing/],
  ])("%j is refused", async (options, cause) => {
    await expect(readGraph("from,to,km\nb,c,1.5\n", options)).rejects.toThrow(cause);
    await expect(streamed("from,to,km\nb,c,1.5\n", options)).rejects.toThrow(cause);
  });
});

test.each(["network.csv", "data/my grid.graphml.gz", "C:\\data\\grid", "./edges"])(
  "the path %s gets a notice",
  async (path) => {
    const said = await readGraph(path).then(({ notices }) => notices.join(), String);
    expect(said).toMatch(/looks like a path/);
  },
);

test("a line of two host names is no path", async () => {
  expect((await readGraph("a.example b.example\n")).notices.join()).not.toMatch(/path/);
});
