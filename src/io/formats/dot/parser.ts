/** The grammar of DOT, a token at a time. Only the statements that are still open are kept. */
import { show } from "../../../errors";
import { Fault } from "../../errors";
import { secondGraph } from "../../store/node-list";
import { checkNesting } from "../../limits";
import type { Position } from "../../text/lines";
import type { DotBuilder, Statement } from "./builder";

/** What the next token may be. */
const enum DotExpect {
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
  private expected = DotExpect.Header;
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
    if (this.expected !== DotExpect.Nothing) throw new Fault("the file is cut short: the graph is not closed");
  }

  /** Acts on a token, and says what may follow it. A part that is optional and absent passes the token on. */
  #after(expected: DotExpect, kind: string, text: string, isHtml = false): DotExpect | undefined {
    const { builder, statement } = this;
    switch (expected) {
      case DotExpect.Header:
        builder.strict = kind === "strict";
        return builder.strict ? DotExpect.GraphType : this.#after(DotExpect.GraphType, kind, text);
      case DotExpect.GraphType:
        builder.setDirected(kind === "digraph");
        return kind === "graph" || kind === "digraph" ? DotExpect.GraphName : undefined;
      case DotExpect.GraphName:
      case DotExpect.SubgraphName:
        this.held = kind === "id" ? text : undefined;
        return kind === "id" ? DotExpect.Brace : this.#after(DotExpect.Brace, kind, text);
      case DotExpect.Brace:
        return kind === "{" ? this.#openBody() : undefined;
      case DotExpect.Statement:
        return this.#startStatement(kind, text);
      case DotExpect.End:
        if (kind === "subgraph") return DotExpect.SubgraphName;
        if (kind !== "id") return this.#after(DotExpect.SubgraphName, kind, text);
        statement.ends.push(builder.vertex(text));
        return DotExpect.AfterNode;
      case DotExpect.ListedNode: {
        if (kind !== "id") return undefined;
        const last = statement.ends.pop() as number | number[];
        const list = typeof last === "number" ? [last] : last;
        list.push(builder.vertex(text));
        statement.ends.push(list);
        return DotExpect.AfterNode;
      }
      case DotExpect.AfterFirstId:
        if (kind === "=") return DotExpect.GraphValue;
        statement.ends.push(builder.vertex(this.held!));
        return this.#after(DotExpect.AfterNode, kind, text);
      case DotExpect.GraphValue:
        return kind === "id" ? DotExpect.AfterStatement : undefined;
      case DotExpect.AfterNode:
        return kind === ":"
          ? DotExpect.Port
          : kind === ","
            ? DotExpect.ListedNode
            : this.#after(DotExpect.AfterEnd, kind, text);
      case DotExpect.Port:
        return kind === "id" ? DotExpect.AfterNode : undefined;
      case DotExpect.AfterEnd:
        return kind === "--" ? DotExpect.End : this.#after(DotExpect.AfterAttributes, kind, text);
      case DotExpect.Bracket:
        return kind === "[" ? DotExpect.AttributeName : undefined;
      case DotExpect.AttributeName:
        this.held = text;
        return kind === "id" ? DotExpect.Equals : kind === "]" ? DotExpect.AfterAttributes : undefined;
      case DotExpect.Equals:
        return kind === "=" ? DotExpect.AttributeValue : undefined;
      case DotExpect.AttributeValue:
        if (kind !== "id") return undefined;
        builder.setAttribute(statement, this.held!, text, isHtml);
        return DotExpect.AfterAttribute;
      case DotExpect.AfterAttribute:
        return kind === "," || kind === ";"
          ? DotExpect.AttributeName
          : this.#after(DotExpect.AttributeName, kind, text);
      case DotExpect.AfterAttributes:
        if (kind === "[") return DotExpect.AttributeName;
        builder.carryOut(statement);
        return this.#after(DotExpect.AfterStatement, kind, text);
      case DotExpect.AfterStatement:
        return kind === ";" ? DotExpect.Statement : this.#startStatement(kind, text);
      case DotExpect.Nothing:
        if (kind === "strict" || kind === "graph" || kind === "digraph") throw secondGraph();
        return undefined;
    }
  }

  #startStatement(kind: string, text: string): DotExpect | undefined {
    if (kind === "}") return this.#closeBody();
    const setsDefaults = kind === "node" || kind === "edge" || kind === "graph";
    this.statement = {
      line: this.position.line,
      ends: [],
      values: undefined,
      defaultsOf: setsDefaults ? kind : undefined,
    };
    if (setsDefaults) return DotExpect.Bracket;
    this.held = text;
    return kind === "id" ? DotExpect.AfterFirstId : this.#after(DotExpect.End, kind, text);
  }

  #openBody(): DotExpect {
    if (this.started) {
      checkNesting(1 + this.outer.push(this.statement));
      this.builder.openSubgraph(this.held);
    }
    this.started = true;
    return DotExpect.Statement;
  }

  #closeBody(): DotExpect {
    if (this.outer.length === 0) return DotExpect.Nothing;
    this.statement = this.outer.pop()!;
    this.statement.ends.push(this.builder.closeSubgraph());
    return DotExpect.AfterEnd;
  }
}
