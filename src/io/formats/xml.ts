/** Walks an XML file. The parser expands only XML's own entities, and never loads anything. */
import { show } from "../../errors";
import { Fault } from "../errors";
import type { Column } from "../store/column";
import { isNodeField } from "../store/fields";
import { checkLength, checkNesting } from "../limits";
import { countLineBreaks, type Position, type Text } from "../text/lines";
import { countMismatch } from "./numbers";

export interface XmlElement {
  /** Without its prefix. */
  name: string;
  /** Whether it is in the root's namespace, and not in that of an extension. */
  native: boolean;
  line: number;
  parent: XmlElement | undefined;
  attribute(name: string): string | undefined;
  /** The attribute that has this name after any prefix. */
  prefixed(name: string): string | undefined;
  /** The text directly inside it. It is whole only when the element closes, and only if `keepText` was set. */
  text: string;
  keepText?: boolean;
}

export interface XmlVisitor {
  open(element: XmlElement): void;
  close(element: XmlElement): void;
}

export async function walkXml(text: Text, root: string, position: Position, visitor: XmlVisitor): Promise<void> {
  // Loading the library takes longer than reading a small file of another format.
  const { SaxesParser } = await import("saxes");
  // A prefix that was never declared stands for a namespace of its own.
  const parser = new SaxesParser({ xmlns: true, resolvePrefix: (prefix: string) => prefix || undefined });
  let current: XmlElement | undefined;
  let depth = 0;
  let rootNamespace = "";
  let sinceLastTag = 0;
  // XML forbids blank lines above its declaration, but they do no harm.
  let blank = /^\s*/.exec(text.head)![0];
  const linesAbove = countLineBreaks(blank);
  let tagLine = 1;

  parser.on("opentagstart", () => (tagLine = position.line = linesAbove + parser.line - (parser.column === 0 ? 1 : 0)));
  parser.on("opentag", ({ local, uri, attributes }) => {
    checkNesting(++depth);
    sinceLastTag = 0;
    if (!current && local !== root) throw new Fault(`expected the root element <${root}>, got ${show(`<${local}>`)}`);
    if (!current) rootNamespace = uri;
    current = {
      name: local,
      native: uri === rootNamespace || uri === "",
      line: tagLine,
      parent: current,
      attribute: (name) => attributes[name]?.value,
      prefixed: (name) => Object.values(attributes).find(({ prefix, local }) => prefix && local === name)?.value,
      text: "",
    };
    visitor.open(current);
  });
  parser.on("closetag", () => {
    visitor.close(current!);
    current = current!.parent;
    depth--;
  });
  const addText = (piece: string): void => {
    if (current?.keepText) current.text += piece;
  };
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("error", ({ message }) => {
    const cause = message.replace(/^\d+:\d+: |\.$/g, "").slice(0, 200);
    const hint = /unclosed|unexpected end/.test(cause) ? ". The file may be cut short" : "";
    const reason = /undefined entity/.test(cause) ? "only XML's own entities are expanded, and this is another" : cause;
    throw new Fault(`bad XML: ${reason}${hint}`, linesAbove + parser.line);
  });

  for await (const chunk of text.chunks) {
    parser.write(chunk.slice(blank.length));
    blank = blank.slice(chunk.length);
    position.line = linesAbove + parser.line;
    checkLength((sinceLastTag += chunk.length), "a value");
  }
  parser.close();
}

/** Holds a count that an element declares against what was found in it. */
export function checkCount(element: XmlElement, attribute: string, found: number, what: string): void {
  const declared = element.attribute(attribute) ?? "";
  if (!/^\d+$/.test(declared) || Number(declared) === found) return;
  throw new Fault(countMismatch(Number(declared), found, what).message, element.line);
}

/** Gives a column the value of a `<default>`. A label or a position that all share would tell none apart. */
export function setDefault(column: Column | undefined, value: string): void {
  if (column && value !== "" && !isNodeField(column.name)) column.fallback = value;
}
