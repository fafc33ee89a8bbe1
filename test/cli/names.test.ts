import { execFileSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { asTerminal, csv, hasProgram, json, output, run } from "./command";

const CONTROL = /(?![\t\n])[\p{Cc}\p{Bidi_Control}]/u;
const PLAIN = [
  "7",
  "07",
  "-3",
  "9007199254740993",
  "__proto__",
  "São Paulo",
  'a "b", c',
  "<b>&amp;",
  "x\\N",
  '"];x[\\',
];
const NAMES = [...PLAIN, "two\nlines", "\x1b[2J", "\x9b31m", "\u202eabc", "\r", "=1+1", "@SUM(A1)"];
const path = (names) => ({ input: JSON.stringify(names.slice(1).map((name, i) => [names[i], name])) });

describe("names stay text", () => {
  test("in JSON, exactly", () => {
    const text = output(["components", "-", "--json"], path(NAMES));
    expect(JSON.parse(text).map(({ vertex }) => vertex)).toEqual(NAMES);
    expect(text).not.toMatch(CONTROL);
  });

  test("in CSV, where a formula gets an apostrophe", () => {
    const cells = NAMES.map((name) => (/^[=@\r]/.test(name) ? `'${name}` : name));
    expect(csv(["components", "-"], path(NAMES)).map(({ vertex }) => vertex)).toEqual(cells);
    const rows = csv(["cuts", "-"], path(NAMES)).sort((a, b) => a.edge1 - b.edge1);
    expect(rows.map(({ source1 }) => source1)).toEqual(cells.slice(0, -1));
    expect(rows.map(({ target1 }) => target1)).toEqual(cells.slice(1));
  });

  test.each([
    ["summary", "-", "-n", "20"],
    ["components", "-"],
    ["cuts", "-"],
    ["cuts", "-", "--weakest"],
    ["between", "-", "\x1b[2J", "\x9b31m"],
    ["tree", "-"],
  ])("on a terminal: %s", (...args) => {
    const text = output(args, { ...path(NAMES), nodeArgs: asTerminal("stdout") });
    expect(text).not.toMatch(CONTROL);
    expect(text).toContain("\\u001b[2J");
  });

  test.each([["\x1b[2J.csv"], ["-", "--format", "\x1b[2J"], ["between", "-", "7", "\x9b2J"]])(
    "in errors: %j",
    (...args) => {
      const { status, stderr } = run(args, path(NAMES));
      expect(status).toBe(2);
      expect(stderr).not.toMatch(CONTROL);
    },
  );

  test.skipIf(!hasProgram("dot"))("in what Graphviz draws", () => {
    const drawing = JSON.parse(execFileSync("dot", ["-Tjson"], { input: output(["tree", "-"], path(PLAIN)) }));
    const drawn = drawing.objects.map((node) => node._ldraw_.find(({ op }) => op === "T").text);
    expect(drawn.sort()).toEqual(PLAIN.toSorted());
  });

  test("as arguments, even those that look like options", () => {
    const options = path(["-3", "--json", "7"]);
    expect(json(["between", "-", "-3", "7"], options)).toMatchObject({ u: "-3", v: "7", connectivity: 1 });
    expect(output(["between", "--", "-", "--json", "7"], options)).toContain("separate --json and 7");
  });
});

describe("labels", () => {
  const input = `graph [
    node [ id 1 label "Oslo" ] node [ id 2 label "Hub" ] node [ id 3 label "Hub" ] node [ id 4 label "1" ] node [ id 5 ]
    edge [ source 1 target 2 ] edge [ source 2 target 3 ] edge [ source 3 target 4 ] edge [ source 4 target 5 ]
  ]`;

  test("stand beside ids for people", () => {
    expect(output(["-", "-n", "4"], { input })).toContain(
      "  1 (Oslo) – 2 (Hub) [link 0]\n    cuts off 1 vertex: 1 (Oslo)\n",
    );
    expect(output(["tree", "-"], { input })).toContain('label="1 (Oslo)"');
  });

  test("are in JSON, and in CSV on request", () => {
    expect(json(["components", "-"], { input })[0]).toEqual({ vertex: "1", component: 0, label: "Oslo" });
    expect(csv(["components", "-"], { input })[0]).toEqual({ vertex: "1", component: "0" });
    const labels = csv(["components", "-", "--labels"], { input }).map(({ label }) => label);
    expect(labels).toEqual(["Oslo", "Hub", "Hub", "1", ""]);
    const first = csv(["cuts", "-", "--labels"], { input }).find(({ edge1 }) => edge1 === "0");
    expect(first).toMatchObject({ source1: "1", source_label1: "Oslo", target_label1: "Hub", target_label3: "" });
  });

  test("name a vertex if no id does and only one vertex has them", () => {
    expect(json(["between", "-", "Oslo", "1"], { input })).toMatchObject({ u: "1", v: "1" });
    const { status, stderr } = run(["between", "-", "Oslo", "Hub"], { input });
    expect(status).toBe(2);
    expect(stderr).toContain('2 vertices have the label "Hub"; give an id: 2 (Hub), 3 (Hub)');
  });
});
