/** DOT (graphviz.org/doc/info/lang.html), read as a stream. */
import type { Sink } from "../../store/sink";
import type { Text } from "../../text/lines";
import { DotBuilder } from "./builder";
import { forEachDotToken } from "./lexer";
import { DotParser } from "./parser";

export async function readDot(text: Text, sink: Sink): Promise<void> {
  const parser = new DotParser(new DotBuilder(sink), sink.position);
  await forEachDotToken(text, sink.position, (kind, token) => parser.take(kind, token));
  parser.finish();
}
