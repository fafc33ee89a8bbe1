import { Fault } from "./errors";
import { detectLookalike } from "./formats/lookalikes";
import { looksLikeMetis } from "./formats/metis-header";
import { CERTIFICATE_MARK } from "./sniff/delimiter";
import { matrixIn, tableFormat } from "./formats/table/read";
import { headLines, type Text } from "./text/lines";
import { WORKBOOK } from "./text/unpack";
import type { Format, ReadOptions } from "./types";

/** Blank space and comments between the words of DOT's header. */
const DOT_GAP = /(?:\s|(?:\/\/|#).*\n|\/\*(?:[^*]|\*(?!\/)){0,9999}\*\/){0,200}/.source;
const DOT_NAME = /"(?:[^"\\]|\\.){0,999}"|<[^\n{]{0,999}>|[^\s{"/#]+/.source;

/** How each format starts, once comments are left out. */
const SIGNATURES: [Format, RegExp][] = [
  ["graphml", /^(?=<).*?<(?:[\w.-]+:)?graphml[\s>/]/s],
  ["gexf", /^(?=<).*?<(?:[\w.-]+:)?gexf[\s>/]/s],
  [
    "geojson",
    /^\{(?:[^[{]*?|(?![^]*"(?:edges|links|elements)"\s*:\s*[[{])[^]*?)"type"\s*:\s*"(?:Feature(?:Collection)?|(?:Multi)?LineString)"/,
  ],
  ["json", /^(?:\{\s*(?:"(?:[^"\\]|\\.)*"\s*:|\}\s*$)|\[\s*(?:[[{]|\]\s*$))/],
  ["pajek", /^\*(?:vertices|network)\b|^(?:.*\n){1,20} *\*vertices[ \t]+\d/i],
  ["dimacs", /^(?:c(?:[ \t\xa0].*)?\n\s*)*p[ \t\xa0]+[a-z]+[ \t\xa0]+\d+[ \t\xa0]+\d+/],
  ["dot", new RegExp(`^(?:strict\\b${DOT_GAP})?(?:di)?graph\\b${DOT_GAP}(?:(?:${DOT_NAME})${DOT_GAP})?\\{(?!')`, "i")],
  ["gml", /^(?:[a-z]\w*\s+(?:"[^"]*"|[^\s"]+)\s+){0,20}graph\s*\[/i],
  ["matpower", /^function\s+(?:\w+|\[\s*baseMVA[^\]]*\])\s*=|(?:^|\n)[ \t]*(?:\w+\.)?(?:baseMVA *= *\d|bus *= *\[)/],
  ["epanet", /^(?:;.*\n\s*)*\[TITLE\]|(?:^|\n)[ \t]*\[(?:JUNCTIONS|RESERVOIRS|TANKS|PIPES)\]\s/i],
  ["tntp", /^(?:~.*\n\s*)*<(?:NUMBER OF \w+|FIRST THRU NODE)>/i],
];

/** Markup and JSON that is no graph, or is broken. Its reader says why, where a table's would make edges of it. */
const OTHER_MARKUP = /^<(?:[?!]|html\b|\w[\w:.-]*\s+[\w:.-]+=|\w+>\s*<\w[^>]*>[^]*<\/)/i;
const OTHER_JSON = /^[[{]\s*$|^\{\s*['"]|^\[\s*(?:"|\d+\s*,)/;
/** A first line that makes an edge list of a file, whatever its extension. */
const PLAIN_PAIR = /^(?!graph|digraph|strict)[\w.-]+[ \t,;|]+[\w.-]+[ \t]*\n/i;
/** NetworkX puts the command and the time above an adjacency list, and above nothing else. */
const NETWORKX_ADJACENCY = /^#.*\n# GMT \w{3} \w{3} .*\n#/;

const EXTENSIONS = new Map<string, Format>([
  ["mtx", "mtx"],
  ["mm", "mtx"],
  ["dimacs", "dimacs"],
  ["gml", "gml"],
  ["graphml", "graphml"],
  ["gexf", "gexf"],
  ["dot", "dot"],
  ["gv", "dot"],
  ["json", "json"],
  ["cyjs", "json"],
  ["geojson", "geojson"],
  ["m", "matpower"],
  ["inp", "epanet"],
  ["tntp", "tntp"],
  ["sif", "sif"],
]);

/** Blank space and the comments of any format. */
const LEADING_COMMENT = /\s+|(?:[#%]|\/\/).*|\/\*[^]*?\*\//y;

function withoutLeadingComments(head: string): string {
  let start = 0;
  LEADING_COMMENT.lastIndex = 0;
  while (LEADING_COMMENT.test(head)) start = LEADING_COMMENT.lastIndex;
  return head.slice(start);
}

/** Without its extension, SIF shows only in Cytoscape's usual names for interactions. */
function looksLikeSif(text: Text): boolean {
  const rows = headLines(text)
    .slice(0, 200)
    .map((line) => line.trim().split(line.includes("\t") ? "\t" : / +/))
    .filter((row) => row.length > 1 && row[0] !== "#");
  return rows.length > 0 && rows.every((row) => row.length > 2 && /^(?:p[pdrm]|rc|cr|gl|mp)$/.test(row[1]));
}

/** The content decides. The extension speaks where the content has no signature. */
export async function detectFormat(text: Text, options: ReadOptions): Promise<Format> {
  const { head } = text;
  if (text.sheet !== undefined) return "xlsx";
  if (head.startsWith(CERTIFICATE_MARK)) return "edgelist";
  if (/^\s*%+\s*MatrixMarket/im.test(head.slice(0, 1000))) return "mtx";
  const body = withoutLeadingComments(head);
  if (text.short && head.trim() === "") throw new Fault("the file is empty", "none");
  const extension = /\.(\w+)$/.exec(options.fileName?.toLowerCase().replace(/\.gz$/, "") ?? "")?.[1] ?? "";
  const lookalike = await detectLookalike(text, extension);
  if (lookalike) return lookalike;
  const signed = SIGNATURES.find(([, signature]) => signature.test(body));
  if (signed) return signed[0];

  const byExtension = EXTENSIONS.get(extension);
  if (OTHER_MARKUP.test(body)) {
    if (/office:spreadsheet|opendocument\.spreadsheet/.test(body)) throw new Fault(WORKBOOK, "none");
    if (/^<(?:!doctype\s+)?html/i.test(body)) throw new Fault("this is a web page, not a graph file", "none");
    return byExtension === "gexf" ? "gexf" : "graphml";
  }
  if (extension === "adjlist" || NETWORKX_ADJACENCY.test(head)) return "adjlist";
  if (byExtension && !PLAIN_PAIR.test(body)) return byExtension;
  if (OTHER_JSON.test(body)) return "json";

  const describesTable = (options.source ?? options.target ?? options.delimiter ?? options.header) !== undefined;
  if (!describesTable && looksLikeSif(text)) return "sif";
  const namedMetis = extension === "graph" || extension === "metis";
  if (!describesTable && namedMetis && looksLikeMetis(text, true)) return "metis";
  const matrix = await matrixIn(text, options);
  if (matrix && !matrix.refusal) return "matrix";
  if (!describesTable && !namedMetis && looksLikeMetis(text, false)) return "metis";
  // Its reader says why it is refused.
  if (matrix) return "matrix";
  if (text.short && body === "" && !/^[#%]\S+[,;|\t]/m.test(head))
    throw new Fault("the file has only comments", "none");
  return tableFormat(text, options);
}
