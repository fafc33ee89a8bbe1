import { describe, expect, test } from "vitest";
import { readGraph } from "../../src/io";
import { spelled } from "./support";

/** A two-way street, a divided road, and a link that is out of service. */
const ROADS = [
  ["a", "b", { id: "r1", oneway: false, in_service: true, km: 5 }],
  ["b", "a", { id: "r2", oneway: false, in_service: true, km: 5 }],
  ["b", "c", { id: "r3", oneway: true, in_service: true, km: 2.5 }],
  ["c", "b", { id: "r4", oneway: true, in_service: true, km: 3 }],
  ["c", "a", { id: "r5", oneway: true, in_service: false, km: 9 }],
] as const;
const TOWNS = Object.entries({ a: 10, b: 20, c: 0.5 });
const FIELDS = ["oneway", "in_service", "km"];

const each = (list, write) => list.map(write).join("\n");

const WRITERS = {
  graphml: `<graphml><key id="p" for="node" attr.name="people"/>
    ${each(FIELDS, (name, at) => `<key id="d${at}" for="edge" attr.name="${name}"><default>true</default></key>`)}
    <graph edgedefault="directed">${each(TOWNS, ([id, people]) => `<node id="${id}"><data key="p">${people}</data></node>`)}
    ${each(ROADS, ([u, v, road]) => {
      const data = each(FIELDS, (name, at) => (road[name] === true ? "" : `<data key="d${at}">${road[name]}</data>`));
      return `<edge id="${road.id}" source="${u}" target="${v}">${data}</edge>`;
    })}</graph></graphml>`,
  gexf: `<gexf><graph defaultedgetype="directed"><attributes class="node"><attribute id="0" title="people"/></attributes>
    <attributes class="edge">
    ${each(FIELDS, (name, at) => `<attribute id="${at}" title="${name}"><default>true</default></attribute>`)}
    </attributes><nodes>
    ${each(TOWNS, ([id, people]) => `<node id="${id}"><attvalues><attvalue for="0" value="${people}"/></attvalues></node>`)}
    </nodes><edges>${each(ROADS, ([u, v, road]) => {
      const data = each(FIELDS, (name, at) =>
        road[name] === true ? "" : `<attvalue for="${at}" value="${road[name]}"/>`,
      );
      return `<edge id="${road.id}" source="${u}" target="${v}"><attvalues>${data}</attvalues></edge>`;
    })}</edges></graph></gexf>`,
  gml: `graph [ directed 1 ${each(TOWNS, ([id, people]) => `node [ id "${id}" people ${people} ]`)}
    ${each(ROADS, ([u, v, road]) => `edge [ source "${u}" target "${v}" id "${road.id}" ${each(FIELDS, (name) => `${name} ${+road[name]}`)} ]`)} ]`,
  dot: `digraph { ${each(TOWNS, ([id, people]) => `${id} [people=${people}]`)}
    ${each(ROADS, ([u, v, road]) => `${u} -> ${v} [${each(Object.entries(road), (pair) => pair.join("="))}]`)} }`,
  "node-link": JSON.stringify({
    nodes: TOWNS.map(([id, people]) => ({ id, people })),
    links: ROADS.map(([source, target, road]) => ({ source, target, key: 0, ...road })),
    directed: true,
  }),
  graphology: JSON.stringify({
    options: { type: "directed" },
    nodes: TOWNS.map(([key, people]) => ({ key, attributes: { people } })),
    edges: ROADS.map(([source, target, { id, ...attributes }]) => ({ key: id, source, target, attributes })),
  }),
  cytoscape: JSON.stringify({
    directed: true,
    elements: {
      nodes: TOWNS.map(([id, people]) => ({ data: { id, people } })),
      edges: ROADS.map(([source, target, road]) => ({ data: { source, target, ...road } })),
    },
  }),
};

describe.each(Object.entries(WRITERS))("%s", (_, text) => {
  test("hands over direction, ids and attributes", async () => {
    const graph = await readGraph(text, { linkAttributes: ["km"], nodeAttributes: ["people"] });
    expect(spelled(graph)).toBe("a-b b-c c-b");
    expect([0, 1, 2].map(graph.edgeId)).toEqual(["r1", "r3", "r4"]);
    expect(graph.linkAttribute("km")).toEqual(["5", "2.5", "3"]);
    expect(graph.nodeAttribute("people")).toEqual(["10", "20", "0.5"]);
  });

  test("can be filtered, and lists its attributes for one that it lacks", async () => {
    expect(spelled(await readGraph(text, { where: ["km!=3"], allRows: true }))).toBe("a-b b-c c-a");
    await expect(readGraph(text, { linkAttributes: ["miles"] })).rejects.toThrow(/miles.*km/);
  });
});

test.each([
  "p sp 2 1\na 1 2 7\n",
  "2 1 1\n2 7\n1 7\n",
  "*Vertices 2\n*Edges\n1 2 7\n",
  "%%MatrixMarket matrix coordinate real symmetric\n2 2 1\n2 1 7\n",
  "[[1, 2, 7]]",
])("the number on an edge of %j is its weight", async (text) => {
  const graph = await readGraph(text, { linkAttributes: ["weight"], fileName: "a.graph" });
  expect(graph.linkAttribute("weight")).toEqual(["7"]);
});

test.each([
  ["screen", "graph [ node [ id 1 graphics [ x 1 y 2 ] ] ]"],
  ["geographic", "graph [ node [ id 1 Longitude 1 Latitude 2 graphics [ x 5 y 6 ] ] ]"],
  ["screen", '<graphml><graph><node id="a"><data><y:Geometry x="1" y="2"/></data></node></graph></graphml>'],
  [
    "geographic",
    '<graphml><graph><node id="a"><data key="x">1</data><data key="y">2</data></node><data key="crs">epsg:4326</data></graph></graphml>',
  ],
  ["screen", '[{"data": {"id": "a"}, "position": {"x": 1, "y": 2}}]'],
  ["screen", '*Vertices 1\n1 "a" 1 2\n*Edges\n'],
  [undefined, 'graph { a [pos="1,2!"] }'],
])("the coordinates are %s in %j", async (system, text) => {
  const { coordinates, coordinateSystem } = await readGraph(text);
  expect([coordinateSystem, ...coordinates]).toEqual([system, 1, 2]);
});
