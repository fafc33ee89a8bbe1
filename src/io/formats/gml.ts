/** GML: keys, each with a number, a string or a list in brackets (Himsolt, "GML: A portable Graph File Format"). */
import { show } from "../../errors";
import { Fault } from "../errors";
import type { Sink } from "../store/sink";
import { type NodeId, NodeList, secondGraph } from "../store/node-list";
import { checkNesting } from "../limits";
import type { Text } from "../text/lines";
import { coordinateSystemOf } from "./crs";
import { expandEntities } from "./entities";
import { columnOf, type FieldKey, Keys } from "./keys";
import { type TextBlock, Char, endAfter, forEachToken, smallInteger, type Syntax, type TokenReader } from "./tokens";

/** `other` is any attribute, also one that happens to be called like a part of the graph. */
type Role = "file" | "graph" | "node" | "edge" | "graphics" | "other";

/** A value as it is written, or a small integer. */
type Token = string | number;

/** A list that is open. */
class List {
  /** The keys that have come with a value, and the values as written. The arrays are used again by later lists. */
  readonly keys: FieldKey[] = [];
  readonly tokens: Token[] = [];
  length = 0;
  role: Role = "file";
  name = "";
  line = 0;

  /** Keys are case-sensitive: `Source` is another attribute. It stands in only where there is no `source`. */
  get(name: string): Token | undefined {
    let found: Token | undefined;
    for (let at = 0; at < this.length; at++) {
      if (this.keys[at].text === name) return this.tokens[at];
      if (this.keys[at].lower === name) found ??= this.tokens[at];
    }
    return found;
  }
}

const SYNTAX: Syntax = {
  marks: '"[]',
  openers: '"#',
  endOf: (text, start) => (text[start] === "#" ? text.indexOf("\n", start) : endAfter('"', text, start + 1)),
};

function textOf(token: Token): string {
  if (typeof token === "number") return String(token);
  if (token.charCodeAt(0) !== Char.Quote) return token;
  return token.includes("&") ? expandEntities(token.slice(1, -1)) : token.slice(1, -1);
}

/** An id without quotes is an integer, so 01 and +1 are 1. */
function idOf(token: Token | undefined): NodeId | undefined {
  if (typeof token !== "string") return token;
  return /^[+-]?\d+$/.test(token) ? token.replace(/^(?:\+|(-))?0*(?=\d)/, "$1").replace(/^-0$/, "0") : textOf(token);
}

export async function readGml(text: Text, sink: Sink): Promise<void> {
  const reader = new GmlReader(sink);
  await forEachToken(text, SYNTAX, sink.position, reader);
  reader.finish();
}

class GmlReader implements TokenReader {
  private readonly nodes: NodeList;
  private readonly keys = new Keys();
  /** By depth. Those past `depth` are spare. */
  private readonly lists = [new List()];
  private depth = 0;
  private key: FieldKey | undefined;
  private graphs = 0;
  private hasWeights = false;
  private hasCrs = false;

  constructor(private readonly sink: Sink) {
    this.nodes = new NodeList(sink);
  }

  take(block: TextBlock, start: number, end: number): void {
    const { key } = this;
    const code = block.codes[start];
    if (code === Char.Hash) return;
    this.key = undefined;
    if (code === Char.CloseBracket) {
      if (key) throw new Fault(`${show(key.text)} has no value`);
      this.#close();
    } else if (!key) {
      const isLetter =
        ((code | Char.Space) - Char.LowerA) >>> 0 < 26 || /^[\p{L}_]/u.test(block.text.slice(start, end));
      if (!isLetter) throw new Fault(`expected a GML key, got ${show(block.text.slice(start, end))}`);
      this.key = this.keys.at(block, start, end);
    } else if (code === Char.OpenBracket) {
      this.#open(key);
    } else {
      const integer = smallInteger(block.codes, start, end);
      this.#setValue(key, integer >= 0 ? integer : block.text.slice(start, end));
    }
  }

  finish(): void {
    const { name, line } = this.lists[this.depth];
    if (this.depth > 0) throw new Fault(`the file is cut short: the ${show(name)} of line ${line} is not closed`);
    if (this.key) throw new Fault(`${show(this.key.text)} has no value`);
    if (this.graphs === 0) throw new Fault('there is no "graph [" in the file', "none");
    if (this.hasWeights) this.sink.ignoreWeights();
    this.nodes.finish();
  }

  #open({ text, lower }: FieldKey): void {
    const outer = this.lists[this.depth].role;
    if (outer === "file" && lower === "graph" && this.graphs++ > 0) throw secondGraph();
    checkNesting(++this.depth);
    const list = (this.lists[this.depth] ??= new List());
    list.length = 0;
    list.name = text;
    list.line = this.sink.position.line;
    const isDrawing = (lower === "graphics" || lower === "center") && (outer === "node" || outer === "graphics");
    if (outer === "graph") list.role = lower === "node" || lower === "edge" ? lower : "other";
    else if (lower === "graph") list.role = outer === "graphics" || outer === "other" ? "other" : lower;
    else list.role = isDrawing ? "graphics" : "other";
  }

  #setValue(key: FieldKey, token: Token): void {
    const list = this.lists[this.depth];
    const { role } = list;
    const { text } = key;
    if (role === "graph" && key.lower === "crs") {
      this.hasCrs = true;
      this.sink.declare({ coordinateSystem: coordinateSystemOf(textOf(token)) });
    }
    if (role === "graph" && key.lower === "directed" && textOf(token) === "1") this.sink.declare({ directed: true });
    if (role !== "node" && role !== "edge" && role !== "graphics") return;
    if (role === "edge" ? text === "source" || text === "target" : role === "node" && text === "id") {
      for (let at = 0; at < list.length; at++) {
        if (list.keys[at].text === text) throw new Fault(`the ${role} has a second ${text}`);
      }
    }
    list.keys[list.length] = key;
    list.tokens[list.length++] = token;
  }

  #close(): void {
    if (this.depth === 0) throw new Fault('this "]" closes nothing');
    const { sink, nodes } = this;
    const list = this.lists[this.depth--];
    const { role, line, keys, tokens } = list;
    if (role === "graphics") return this.#liftPosition(list);
    if (role !== "node" && role !== "edge") return;
    // A node that no edge refers to may do without an id.
    const row =
      role === "node"
        ? nodes.addNode(idOf(list.get("id")) ?? `unnamed node ${nodes.declared.count + 1}`, line)
        : nodes.addEdge(idOf(list.get("source")), idOf(list.get("target")), line);
    const attributes = role === "node" ? sink.nodes : sink.links;
    for (let at = 0; at < list.length; at++) columnOf(keys[at], attributes)?.set(row, textOf(tokens[at]));
    if (role === "edge") this.hasWeights ||= (list.get("weight") ?? list.get("value")) !== undefined;
  }

  /** A drawing's x and y are the node's. */
  #liftPosition({ keys, tokens, length }: List): void {
    for (let at = 0; at < length; at++) {
      if (keys[at].lower !== "x" && keys[at].lower !== "y") continue;
      this.#setValue(keys[at], tokens[at]);
      if (!this.hasCrs) this.sink.declare({ coordinateSystem: "screen" });
    }
  }
}
