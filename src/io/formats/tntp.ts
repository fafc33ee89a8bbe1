/** A TNTP road network: `<NAME> value` lines, then one directed link a line (Transportation Networks for Research). */
import { show } from "../../errors";
import { renumber } from "../../graph/arrays";
import { option, say } from "../../wording";
import { counted } from "../../words";
import { Fault } from "../errors";
import { checkSize } from "../limits";
import { Interner } from "../store/interner";
import { type VertexNames, numberedNames } from "../store/names";
import type { Sink } from "../store/sink";
import { LinkList } from "../store/sink-links";
import { forEachLine, type Text, wordsOf } from "../text/lines";
import { countMismatch, wholeNumber } from "./numbers";
import { rowWriter } from "./rows";

const COLUMNS = "init_node term_node capacity length free_flow_time b power speed toll link_type".split(" ");
const OTHER_FILE = "this TNTP file does not list the network's links. Pass the one whose name ends in _net.tntp";

export async function readTntp(text: Text, sink: Sink): Promise<void> {
  const linked = new Interner();
  const links = new LinkList();
  sink.addList(links);
  const declared = new Map<string, number>();
  let firstThruNode = 1;
  let columns = COLUMNS;
  let write: ReturnType<typeof rowWriter> | undefined;

  await forEachLine(text, sink.position, (line) => {
    if (line[0] === "<") {
      const [, what, value] = /^<(?:NUMBER OF (NODES|LINKS)|FIRST THRU NODE)>\s*([^\s~]+)/i.exec(line) ?? [];
      if (what) declared.set(what.toLowerCase(), wholeNumber(value, `the number of ${what.toLowerCase()}`));
      else if (value) firstThruNode = wholeNumber(value, "the first through node");
      return checkSize(declared.get("nodes") ?? 0, declared.get("links"));
    }
    if (/^~\s*init_node\s+term_node\s/.test(line)) columns = wordsOf(line.replace(/[~;]/g, "").trim());
    const words = wordsOf(line.replace(/~.*|;/g, " ").trim());
    if (words.length === 0 || line[0] === "#") return;
    if (declared.size === 0 || /^origin$/i.test(words[0])) throw new Fault(OTHER_FILE, "none");
    if (words.length < 2) throw new Fault(`expected a link's two nodes, got ${show(line)}`);
    (write ??= rowWriter(sink.links, columns))(links.count, words);
    const [from, to] = words.slice(0, 2).map((word) => linked.add(String(wholeNumber(word, "a node number"))));
    links.add(from, to, sink.position.line);
  });

  if (declared.size === 0) throw new Fault(OTHER_FILE, "none");
  const linkCount = declared.get("links") ?? links.count;
  if (linkCount !== links.count) throw countMismatch(linkCount, links.count, "link");
  const names = withUnlinkedNodes(sink, links, linked, declared.get("nodes") ?? linked.count);
  sink.declare({ names, directed: true, vertexNoun: "node" });
  markZones(sink, names, firstThruNode);
}

/** Nodes are numbered from 1, so those that no link names are known too. A few files keep other numbers. */
function withUnlinkedNodes(sink: Sink, links: LinkList, linked: Interner, count: number): VertexNames {
  const vertices = Array.from({ length: linked.count }, (_, vertex) => Number(linked.nameOf(vertex)) - 1);
  if (vertices.every((vertex) => vertex >= 0 && vertex < count)) {
    renumber(links.ends, Uint32Array.from(vertices));
    return numberedNames(count, 1);
  }
  if (linked.count !== count) {
    const text = `The file declares ${counted(count, "node")}, but its links name ${linked.count}. Only those are kept.`;
    sink.notice("unnamed-nodes", text);
  }
  return linked;
}

/** A trip may start or end at a node below the first through node, but may not pass through it. */
function markZones(sink: Sink, names: VertexNames, firstThruNode: number): void {
  const column = sink.nodes.column("zone");
  if (firstThruNode <= 1 && !column) return;
  const zones: string[] = [];
  for (let vertex = 0; vertex < names.count; vertex++) {
    const name = names.nameOf(vertex);
    const isZone = firstThruNode > 1 && Number(name) < firstThruNode;
    column?.set(vertex, String(isZone));
    if (isZone) zones.push(name);
  }
  if (zones.length === 0) return;
  const some = counted(zones.length, "node is a zone", "nodes are zones");
  const risk = `${some}, below <FIRST THRU NODE>. No route may pass through a zone, but here one can, which may hide a weak road.`;
  const wording = say`${risk} Pass ${option("vertex", "zone=true")} for the roads alone.`;
  sink.doubt("zones", wording, { forbidsPass: true, weaker: () => ({ vertices: zones }) });
}
