/** DOT (graphviz.org/doc/info/lang.html), read as a stream. */
import type { Draft } from "../../store/draft";
import type { Text } from "../../text/lines";
import { DotBuilder } from "./builder";
import { forEachDotToken } from "./lexer";
import { DotParser } from "./parser";

export async function readDot(text: Text, draft: Draft): Promise<void> {
  const parser = new DotParser(new DotBuilder(draft), draft);
  await forEachDotToken(text, draft, (kind, token) => parser.take(kind, token));
  parser.finish();
}
