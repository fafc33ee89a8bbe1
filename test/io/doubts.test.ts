// Doubts that go by a file's values. Each must point at the very rows that may be no links, and its option must settle it.
import { describe, expect, test } from "vitest";
import { readGraph } from "../../src/io";
import { streamed } from "./support";

const ENDS = { source: "from", target: "to", header: true };

/** A ring with one row for each of these values of a column. */
const ring = (values, name = "z") =>
  `from,to,${name}\n${values.map((value, at) => `v${at},v${(at + 1) % values.length},${value}\n`).join("")}`;

async function doubtsIn(text, options = {}) {
  const graph = await readGraph(text, { ...ENDS, ...options });
  const doubts = graph.diagnostics.filter(({ severity }) => severity !== "notice");
  // Keeping more columns, as readNetwork does, must change nothing.
  expect((await readGraph(text, { ...ENDS, ...options, optionalAttributes: "all" })).doubts).toEqual(graph.doubts);
  return doubts.map(({ code, weaker, settledBy }) => ({
    code,
    lines: [...weaker().edges].map((edge) => graph.edgeOrigin(edge).line),
    vertices: [...weaker().vertices].map(graph.nameOf),
    settledBy,
  }));
}

describe("a column that no rule reads", () => {
  test.each(
    (
      "1/0 0/1 1.0/0.0 -1/0 TRUE/FALSE Y/N no/yes ja/nein J/N oui/non O/N sí/no sim/não tak/nie да/нет 是/否 はい/いいえ " +
      "evet/hayır WAHR/FALSCH VRAI/FAUX x/ x/- /x /1 Closed/Open Open/Closed NC/NO C/O geschlossen/offen fermé/ouvert " +
      "cerrado/abierto chiuso/aperto замкнут/разомкнут 合/分 kiinni/auki zapnuto/vypnuto zárva/nyitva main/standby on/off Ein/Aus up/down aktiv/inaktiv actif/inactif " +
      "In_Service/Out_of_Service in_Betrieb/außer_Betrieb en_service/hors_service existing/planned Bestand/geplant " +
      "zugeschaltet/nicht_zugeschaltet dostępny/niedostępny available/unavailable 使用/未使用 Normal/Open cable/abandoned " +
      "N.C./N.O. .TRUE./.FALSE. I/O up/err-disabled existing/candidate yes/not_yet /normally_open_point"
    )
      .split(" ")
      .map((pair) => pair.replaceAll("_", " ").split("/")),
  )("with %j on most rows and %j on one is in doubt until an option settles it", async (usual, odd) => {
    const text = ring([usual, usual, odd, usual, usual]);
    const [doubt, ...others] = await doubtsIn(text);
    expect([doubt.code, doubt.lines, others]).toEqual(["unread-state", [4], []]);
    const [without, all] = doubt.settledBy.map(({ value }) => ({ ...ENDS, where: [value] }));
    for (const [options, links] of [
      [without, 4],
      [all, 5],
    ]) {
      const graph = await readGraph(text, options);
      expect([graph.edges.length / 2, graph.doubts]).toEqual([links, []]);
    }
    expect((await streamed(text, ENDS)).doubts).toEqual((await readGraph(text, ENDS)).doubts);
  });

  test.each([
    ["kv", "220 220 380 110"],
    ["owner", "North North South North"],
    ["kind", "line line cable transformer"],
    ["country", "NO SE NO DK"],
    ["province", "ON QC ON ON"],
    ["heading", "N E S W"],
    ["phases", "A B C ABC"],
    ["material", "PVC DI PVC PE"],
    ["duct", "indoor outdoor indoor indoor"],
    ["owner", "N N S N"],
    ["length_km", "1 1 0 1"],
    ["z", "1 2 1 1"],
    ["z", "1 1 1 1"],
    ["z", "1 1 1 "],
    ["z", "1 -1 1 1"],
    ["dir_flag", "1 -1 0 1"],
    ["z", "yes yes yes yes"],
    ["z", "0 0 0 0"],
    ["z", "0 1 2 3"],
    ["z", "0 0 0 3"],
    ["length_m", "0 14 9 31"],
    ["phaseShift", "0 30 30 150"],
    ["zone", "0 2 2 1"],
    ["z", "0 0.02 0.3 1"],
    ["km", "0 2 1 2"],
    ["key", "0 0 1 0"],
    ["retired", " 1  "],
    ["rateA", "25 0 25 40"],
    ["z", "0 100 200 300"],
    ["link", "2 0 1 3"],
    ["id", "0 0  "],
    ["country", "SI NO AT SI"],
    ["status", "active Active active active"],
  ])("%s with %s is quiet", async (name, values) => {
    expect(await doubtsIn(ring(values.split(" "), name))).toEqual([]);
  });

  test.each([
    ["switch", "closed closed open closed", [4]],
    ["link", "1 1 0 1", [4]],
    ["", "1 1 0 1", [4]],
    ["z", "yes yes no partly", [4, 5]],
    ["z", "Y Y N U", [4, 5]],
    ["in_service", "yes yes no  yes", [5]],
    ["z", "1 1 0 ask", [4, 5]],
    ["z", "1.00E+00 1 0.00E+00 1", [4]],
    ["in use", "x x  x", [4]],
    ["load_break", "1 1 0 1", [4]],
    ["switch_state", "2 2 1 2", [4]],
    ["état", "ES ES HS ES", [4]],
  ])("%s with %s has the lines %j in doubt", async (name, values, lines) => {
    expect(await doubtsIn(ring(values.split(" "), name))).toMatchObject([{ code: "unread-state", lines }]);
  });

  test.each([
    ["No. of lines", "2 1 0 2"],
    ["Systeme", "2 1 0 2"],
    ["ternes", '"2,0" "1,0" "0,0" "1,0"'],
    ["Fasern", "12 24 0 48"],
    ["z", "96 96 0 144"],
    ["weight", "0.5 2.25 0.0 1"],
    ["trip_count", "140 95 0 31"],
  ])("%s with %s may count no link on one row", async (name, values) => {
    expect(await doubtsIn(ring(values.split(" "), name))).toMatchObject([{ code: "zero-count", lines: [4] }]);
  });

  test.each(["weight", "trips"])("%s is 0 among many values in a long file", async (name) => {
    const values = Array.from({ length: 10_100 }, (_, at) => (at % 10_000 === 50 ? 0 : 1 + (at % 90)));
    expect(await doubtsIn(ring(values, name))).toMatchObject([{ code: "zero-count", lines: [52, 10_052] }]);
  });

  describe("with two unknown values", () => {
    /** A ladder, whose rails are links 0 to 23 and whose rungs follow, with a spur as its last link. */
    function ladder(name, usual, odd, oddLinks) {
      const steps = [...Array(12).keys()];
      const rails = [..."ab"].flatMap((rail) => steps.map((at) => `${rail}${at},${rail}${at + 1}`));
      const links = [...rails, ...steps.map((at) => `a${at + 1},b${at + 1}`), "a0,b0", "a0,spur"];
      return `from,to,${name}\n${links.map((ends, at) => `${ends},${oddLinks.includes(at) ? odd : usual}\n`).join("")}`;
    }

    test.each([
      ["z", "ES", "HS", [3]],
      ["z", "1", "2", [25, 29, 33]],
      ["z", "forwarding", "blocking", [25, 27, 29]],
    ])("%s with %s, and %s on the links %j, lies like open switches", async (name, usual, odd, links) => {
      const text = ladder(name, usual, odd, links);
      expect(await doubtsIn(text)).toMatchObject([{ code: "unread-state", lines: links.map((link) => link + 2) }]);
      expect((await streamed(text, ENDS)).doubts).toHaveLength(1);
    });

    test.each([
      ["z", "A", "B", [3, 4], "a stretch"],
      ["z", "A", "B", [37], "a spur"],
      ["z", "A", "B", [3, 15], "a cut"],
      ["z", "A", "B", [24, 26, 28, 30, 32], "common"],
      ["z", "220", "380", [25, 27, 29], "a measure"],
      ["z", "Al", "Cu", [3], "one word"],
      ["z", "2", "1", [25, 29], "two digits"],
      ["owner", "A", "B", [3], "a trait"],
    ])("%s with %s, and %s on the links %j, is %s", async (name, usual, odd, links) => {
      expect(await doubtsIn(ladder(name, usual, odd, links))).toEqual([]);
    });
  });

  test("a melted matrix has its zeros in doubt, however many and whatever the other numbers", async () => {
    const pairs = [...Array(9).keys()].flatMap((u) => [...Array(u).keys()].map((v) => [u, v]));
    const text = `from,to,z\n${pairs.map(([u, v]) => `v${u},v${v},${u - v < 4 ? 17.5 * u + v : 0}\n`).join("")}`;
    const lines = pairs.flatMap(([u, v], row) => (u - v < 4 ? [] : [row + 2]));
    expect(await doubtsIn(text)).toMatchObject([{ code: "zero-count", lines }]);
  });

  test.each(["", "NA", "-1", "Inf", "99999"])("a melted matrix may have %j for no link", async (none) => {
    const rows = ["a,b,2", "a,c,", "b,a,2", "b,c,1.5", "c,a,", "c,b,1.5"].map((row) => row.replace(/,$/, `,${none}`));
    const text = `from,to,z\n${rows.join("\n")}\n`;
    const [doubt] = await doubtsIn(text);
    expect(doubt).toMatchObject({ code: "zero-count", lines: [3] });
    const settled = await readGraph(text, { ...ENDS, where: [doubt.settledBy[0].value] });
    expect([settled.edges.length / 2, settled.doubts]).toEqual([2, []]);
  });

  test("a melted matrix too large for its values to be kept is in doubt as a whole", async () => {
    const pairs = [...Array(150).keys()].flatMap((u) =>
      [...Array(u).keys()].map((v) => `v${u},v${v},${(u * v) % 50}\n`),
    );
    const codesWith = async (name, options = {}) =>
      (await readGraph(`from,to,${name}\n${pairs.join("")}`, options)).diagnostics.map(({ code }) => code);
    expect(await codesWith("z")).toContain("all-pairs");
    expect(await codesWith("z", { optionalAttributes: "all" })).toEqual(await codesWith("z"));
    expect(await codesWith("z", { where: ["z!=0"] })).toEqual(["filtered"]);
    expect(await codesWith("Freq")).toContain("zero-count");
  });

  test("is watched to the end of a long file, and in other formats", async () => {
    const values = Array.from({ length: 30_000 }, (_, at) => (at === 29_000 ? "offen" : "geschlossen"));
    expect(await doubtsIn(ring(values))).toMatchObject([{ lines: [29_002] }]);
    const dot = "graph {\na -- b [z=ja]\nb -- c [z=ja]\nc -- a [z=nein]\n}";
    expect(await doubtsIn(dot, { source: undefined, target: undefined, header: undefined })).toMatchObject([
      { lines: [4] },
    ]);
  });

  test.each([
    '{"nodes": [{"id": 0}, {"id": 1}, {"id": 2}], "links": [{"source": 0, "target": 1}, {"source": 1, "target": 2}]}',
    "graph [ node [ id 0 ] node [ id 1 ] node [ id 2 ] edge [ source 0 target 1 ] edge [ source 1 target 2 ] ]",
  ])("is not the key of an end in %s", async (text) => expect((await readGraph(text)).doubts).toEqual([]));

  test("is no yes and no in CAIDA's list of relations", async () => {
    expect((await readGraph("1|2|-1\n2|3|0\n3|1|-1\n")).doubts).toEqual([]);
  });

  test("raises nothing for rows that are left out already", async () => {
    expect(await doubtsIn(ring(["1,on", "1,on", "0,off"], "in_service,z"))).toEqual([]);
  });

  test("keeps its rows through pairing and an added file", async () => {
    const add = [{ input: "from,to,directed,z\nx,y,1,on\ny,x,1,on\ny,w,1,on\nw,y,1,off\n", fileName: "more.csv" }];
    const graph = await readGraph("from,to,in_service\na,b,0\nb,x,1\n", { add });
    const doubt = graph.diagnostics.find(({ code }) => code === "unread-state");
    expect([doubt.place, [...doubt.weaker().edges].map(graph.endpoints)]).toEqual([
      { file: "more.csv", line: 5 },
      [["y", "w"]],
    ]);
  });
});

describe("rows with the same ends", () => {
  /** A path whose links have a row for each of their values, which are set apart by "+". */
  const path = (links, name) =>
    `from,to,${name}\n${links
      .split(" ")
      .flatMap((link, at) => link.split("+").map((value) => `v${at},v${at + 1},${value}\n`))
      .join("")}`;

  test.each([
    ["Leiter", "L1+L2+L3 L1+L2+L3 L2", 4],
    ["z", "1+2+3 1+2+3", 4],
    ["z", "2019+2020 2019+2020 2019+2020", 3],
    ["service", "Red Red Red+Blue Red+Blue Blue Blue Blue", 2],
    ["線", "4 4+7 4+7 4+7 4+7+12 7+12 12 12 12", 6],
    ["line", "1+2 1+2", 2],
    ["route", "Red Red+Blue Blue", 1],
    ["z", "Red Red+Blue Blue", 1],
    ["z", "A A+B+C A", 2],
    ["z", "A+B+C+A+B+C A+B+C", 7],
    ["route_id", "1+1+2 1+2 2", 3],
  ])("%s with %s may be one link each", async (name, links, repeats) => {
    const text = path(links, name);
    const [doubt, ...others] = await doubtsIn(text);
    expect([doubt.code, doubt.lines.length, others]).toEqual(["repeated-by-column", repeats, []]);
    for (const { value } of doubt.settledBy) expect(await doubtsIn(text, { parallel: value })).toEqual([]);
    expect((await streamed(text, ENDS)).diagnostics.map(({ code }) => code)).toContain("repeated-by-column");
  });

  test.each([
    ["owner", "North North+South South"],
    ["kind", "line line+cable line"],
    ["circuit", "1+2 1+2 1+2"],
    ["z", "1+2 1 1+2 1+2 1 1+2 1+2"],
    ["z", "1+2 1+2 1+2"],
    ["z", "ac1+ac2 ac2+ac1"],
    ["z", "I+II I+II"],
    ["km", "10+12 10+12"],
    ["local_port", "e3+e4 e3+e4"],
    ["z", "a+b a a+b a"],
    ["kv", "220+380 220+380"],
    ["z", "220+380 220+380 110 110"],
    ["z", "North+South North+North South+South North+South"],
    ["z", "0.11+0.12 0.31+0.33 0.2+0.25"],
    ["name", "L1+L2 L3+L4 L5+L6"],
  ])("%s with %s are circuits", async (name, links) => {
    expect(await doubtsIn(path(links, name))).toEqual([]);
  });

  test("every repeat of an id goes, and no other circuit", async () => {
    expect(await doubtsIn(path("L1+L1+L2 L3+L4 L5+L5", "id"))).toMatchObject([{ code: "repeated-id", lines: [3, 8] }]);
  });

  test("two directions are an open question, with the edges that pairing would drop", async () => {
    const { diagnostics } = await readGraph("a b\nb c\nb a\n");
    expect(diagnostics).toMatchObject([{ code: "open-pairing", severity: "question" }]);
    expect(diagnostics[0].weaker()).toEqual({ edges: Uint32Array.of(2), vertices: new Uint32Array(), repeats: true });
  });
});

describe("a vertex", () => {
  const triangle = ([a, b, c]) => `from,to\n${a},${b}\n${b},${c}\n${a},${c}\n`;

  test.each([
    ...["-1", "-9999", "99999", "65535", "0", "-1.0", "-2"].map((name) => [name, "1017", "1020"]),
    ..."NOT AVAILABLE|Not_Assigned|no data|???|--|(unknown)|N.A.|unbekannt|keine Angabe|k.A.|Inconnu|sin nombre|não informado|неизвестно|未知|#NV|#BEZUG!|0|0.0.0.0|Not yet assigned|UNKNOWN SUBSTATION|to be determined|<null>|dummy|NONE GIVEN|non renseigné"
      .split("|")
      .map((name) => [name, "Ash", "Birch"]),
  ])("called %s beside %s may be none", async (name, a, b) => {
    expect(await doubtsIn(triangle([a, b, name]))).toMatchObject([{ code: "placeholder-name", vertices: [name] }]);
  });

  test("that many links share is found late in a long file", async () => {
    const rows = Array.from({ length: 5000 }, (_, at) => `v${at},${at > 4900 ? "nicht bekannt" : `v${at + 1}`}\n`);
    expect(await doubtsIn(`from,to\n${rows.join("")}`)).toMatchObject([{ vertices: ["nicht bekannt"] }]);
  });

  test.each([
    "0 1 2",
    "0 5 9",
    "-1 -2 -3",
    "9998 9999 12",
    "9999 12000 15000",
    "Nottingham Nan Sinop",
    "Sans_Souci Sin_City Ohne_Weg",
    "NAT Na SOURCE",
    "No_5 Notre_Dame St._Non",
  ])("among %s is plain", async (names) => expect(await doubtsIn(triangle(names.split(" ")))).toEqual([]));
});
