/** The grammar of DOT, a token at a time. Only the statements that are still open are kept. */
import { show } from "../../../errors";
import { Fault } from "../../errors";
import { secondGraph } from "../../store/node-list";
import { checkNesting } from "../../limits";
import type { Position } from "../../text/lines";
import type { DotBuilder, Statement } from "./builder";

/** What the next token may be. */
const enum Expect {
  Header,
  GraphType,
  GraphName,
  SubgraphName,
  Brace,
  Statement,
  /** One end of an edge: a node or a subgraph. */
  End,
  ListedNode,
  /** After the first id of a statement, which is a node unless = follows. */
  AfterFirstId,
  GraphValue,
  AfterNode,
  Port,
  AfterEnd,
  Bracket,
  AttributeName,
  Equals,
  AttributeValue,
  AfterAttribute,
  AfterAttributes,
  AfterStatement,
  Nothing,
}

export class DotParser {
  private expected = Expect.Header;
  private statement: Statement = { line: 1, ends: [] };
  /** The statements whose subgraphs are open. */
  private readonly outer: Statement[] = [];
  /** The id whose meaning the next tokens decide. */
  private held: string | undefined;
  private started = false;

  constructor(
    private readonly builder: DotBuilder,
    private readonly position: Position,
  ) {}

  take(kind: string, text: string): void {
    const next = this.#after(this.expected, kind === "html" ? "id" : kind, text, kind === "html");
    if (next === undefined) throw new Fault(`bad DOT at ${show(text)}`);
    this.expected = next;
  }

  finish(): void {
    if (this.expected !== Expect.Nothing) throw new Fault("the file is cut short: the graph is not closed");
  }

  /** Acts on a token, and says what may follow it. A part that is optional and absent passes the token on. */
  #after(expected: Expect, kind: string, text: string, isHtml = false): Expect | undefined {
    const { builder, statement } = this;
    switch (expected) {
      case Expect.Header:
        builder.strict = kind === "strict";
        return builder.strict ? Expect.GraphType : this.#after(Expect.GraphType, kind, text);
      case Expect.GraphType:
        builder.setDirected(kind === "digraph");
        return kind === "graph" || kind === "digraph" ? Expect.GraphName : undefined;
      case Expect.GraphName:
      case Expect.SubgraphName:
        this.held = kind === "id" ? text : undefined;
        return kind === "id" ? Expect.Brace : this.#after(Expect.Brace, kind, text);
      case Expect.Brace:
        return kind === "{" ? this.#openBody() : undefined;
      case Expect.Statement:
        return this.#startStatement(kind, text);
      case Expect.End:
        if (kind === "subgraph") return Expect.SubgraphName;
        if (kind !== "id") return this.#after(Expect.SubgraphName, kind, text);
        statement.ends.push(builder.vertex(text));
        return Expect.AfterNode;
      case Expect.ListedNode: {
        if (kind !== "id") return undefined;
        const last = statement.ends.pop() as number | number[];
        const list = typeof last === "number" ? [last] : last;
        list.push(builder.vertex(text));
        statement.ends.push(list);
        return Expect.AfterNode;
      }
      case Expect.AfterFirstId:
        if (kind === "=") return Expect.GraphValue;
        statement.ends.push(builder.vertex(this.held!));
        return this.#after(Expect.AfterNode, kind, text);
      case Expect.GraphValue:
        return kind === "id" ? Expect.AfterStatement : undefined;
      case Expect.AfterNode:
        return kind === ":" ? Expect.Port : kind === "," ? Expect.ListedNode : this.#after(Expect.AfterEnd, kind, text);
      case Expect.Port:
        return kind === "id" ? Expect.AfterNode : undefined;
      case Expect.AfterEnd:
        return kind === "--" ? Expect.End : this.#after(Expect.AfterAttributes, kind, text);
      case Expect.Bracket:
        return kind === "[" ? Expect.AttributeName : undefined;
      case Expect.AttributeName:
        this.held = text;
        return kind === "id" ? Expect.Equals : kind === "]" ? Expect.AfterAttributes : undefined;
      case Expect.Equals:
        return kind === "=" ? Expect.AttributeValue : undefined;
      case Expect.AttributeValue:
        if (kind !== "id") return undefined;
        builder.setAttribute(statement, this.held!, text, isHtml);
        return Expect.AfterAttribute;
      case Expect.AfterAttribute:
        return kind === "," || kind === ";" ? Expect.AttributeName : this.#after(Expect.AttributeName, kind, text);
      case Expect.AfterAttributes:
        if (kind === "[") return Expect.AttributeName;
        builder.carryOut(statement);
        return this.#after(Expect.AfterStatement, kind, text);
      case Expect.AfterStatement:
        return kind === ";" ? Expect.Statement : this.#startStatement(kind, text);
      case Expect.Nothing:
        if (kind === "strict" || kind === "graph" || kind === "digraph") throw secondGraph();
        return undefined;
    }
  }

  #startStatement(kind: string, text: string): Expect | undefined {
    if (kind === "}") return this.#closeBody();
    const setsDefaults = kind === "node" || kind === "edge" || kind === "graph";
    this.statement = {
      line: this.position.line,
      ends: [],
      values: undefined,
      defaultsOf: setsDefaults ? kind : undefined,
    };
    if (setsDefaults) return Expect.Bracket;
    this.held = text;
    return kind === "id" ? Expect.AfterFirstId : this.#after(Expect.End, kind, text);
  }

  #openBody(): Expect {
    if (this.started) {
      checkNesting(1 + this.outer.push(this.statement));
      this.builder.openSubgraph(this.held);
    }
    this.started = true;
    return Expect.Statement;
  }

  #closeBody(): Expect {
    if (this.outer.length === 0) return Expect.Nothing;
    this.statement = this.outer.pop()!;
    this.statement.ends.push(this.builder.closeSubgraph());
    return Expect.AfterEnd;
  }
}
