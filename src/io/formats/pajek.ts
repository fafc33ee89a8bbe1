/** Pajek: sections that start with a star (Batagelj and Mrvar, Pajek reference manual). */
import { show } from "../../errors";
import { Fault } from "../errors";
import { type Draft, Kind } from "../store/draft";
import { secondGraph } from "../store/node-list";
import { forEachLine, type Text, wordsOf } from "../text/lines";
import { countMismatch, declareSize, matrixValue, numberedVertex, wholeNumber } from "./numbers";

interface Section {
  read(line: string): void;
  end?(): void;
}

/** A project file's other objects. Each has a `*Vertices` line of its own. */
const OTHER_OBJECTS = new Set(["partition", "vector", "permutation", "cluster", "hierarchy"]);
const SKIPPED: Section = { read() {} };

export async function readPajek(text: Text, draft: Draft): Promise<void> {
  let section: Section | undefined;
  let hasVertices = false;
  let hasLinks = false;
  /** The size of the first side of a two-mode network, else 0. */
  let firstMode = 0;
  draft.coordinateSystem = "screen";

  function open([keyword = "", ...words]: string[]): Section | undefined {
    if (keyword === "network") return undefined;
    if (OTHER_OBJECTS.has(keyword) || (keyword === "vertices" && section === SKIPPED)) return SKIPPED;
    if (keyword === "vertices") {
      if (hasVertices) throw secondGraph();
      hasVertices = true;
      declareSize(draft, wholeNumber(words[0], "the number of vertices"));
      firstMode = /^\d+$/.test(words[1]) ? Number(words[1]) : 0;
      if (firstMode > draft.names.count) throw new Fault("the first mode has more vertices than the network");
      return { read: (line) => readVertex(line, draft) };
    }
    if (!hasVertices) throw new Fault(`expected *Vertices before ${show(`*${keyword}`)}`);
    hasLinks = true;
    if (keyword === "edges" || keyword === "arcs") return pairs(draft, keyword === "arcs", words[0]);
    if (keyword === "edgeslist" || keyword === "arcslist") return lists(draft, keyword === "arcslist");
    if (keyword === "matrix") return matrix(draft, firstMode);
    throw new Fault(`${show(`*${keyword}`)} is not a Pajek section`);
  }

  await forEachLine(text, draft, (line) => {
    if (line === "" || line[0] === "%" || line[0] === "#") return;
    if (line[0] === "*") {
      section?.end?.();
      section = open(wordsOf(line.slice(1).trim().toLowerCase()));
    } else if (section) {
      section.read(line);
    } else if (hasVertices) {
      throw new Fault(`expected *Vertices, got ${show(line)}`);
    } else {
      draft.notice("The text above *Vertices is skipped.");
    }
  });
  section?.end?.();
  if (!hasVertices) throw new Fault("the *Vertices line is missing");
  if (!hasLinks) throw new Fault("no *Edges or *Arcs section follows the vertices. The file may be cut short");
}

function readVertex(line: string, draft: Draft): void {
  const [, id, quoted, bare, x, y] = /^(\S+)\s*(?:"([^"]*)"|(\S+))?\s*(\S+)?\s*(\S+)?/.exec(line)!;
  const vertex = numberedVertex(id, draft);
  draft.nodes.column("label")?.set(vertex, quoted ?? bare ?? "");
  draft.place(vertex, Number(x?.replace(",", ".")), Number(y?.replace(",", ".")));
}

/** Pajek ignores the sign of a vertex number. */
function signedVertex(word: string | undefined, draft: Draft): number {
  return numberedVertex(word?.replace(/^-(?=\d)/, ""), draft);
}

function addLink(draft: Draft, u: number, v: number, weight: string, directed: boolean): void {
  draft.links.column("weight")?.set(draft.edgeCount, weight);
  if (Number(weight) !== 1) draft.ignoreWeights();
  if (directed) draft.setKind(draft.edgeCount, Kind.Arc);
  draft.addEdge(u, v);
}

function pairs(draft: Draft, directed: boolean, count = ""): Section {
  const before = draft.edgeCount;
  return {
    read(line) {
      // "2: 5 7" is an edge of relation 2.
      const [source, target, weight = "1"] = wordsOf(line.replace(/^\d+:\s*/, ""));
      addLink(
        draft,
        signedVertex(source, draft),
        signedVertex(target, draft),
        /^[-\d.]/.test(weight) ? weight : "1",
        directed,
      );
    },
    end() {
      const found = draft.edgeCount - before;
      if (/^\d+$/.test(count) && Number(count) !== found) throw countMismatch(Number(count), found, "edge");
    },
  };
}

function lists(draft: Draft, directed: boolean): Section {
  return {
    read(line) {
      const [source, ...targets] = wordsOf(line).map((word) => signedVertex(word, draft));
      for (const target of targets) addLink(draft, source, target, "1", directed);
    },
  };
}

/** Its entries are arcs. In a two-mode network they are edges, from the first mode in the rows to the second. */
function matrix(draft: Draft, firstMode: number): Section {
  const columns = draft.names.count - firstMode;
  const declared = (firstMode || columns) * columns;
  let values = 0;
  return {
    read(line) {
      for (const word of wordsOf(line)) {
        if (values === declared) throw new Fault(`the matrix should have ${declared} values, but more follow`);
        const [row, column] = [Math.floor(values / columns), firstMode + (values % columns)];
        if (matrixValue(word)) addLink(draft, row, column, word, firstMode === 0);
        values++;
      }
    },
    end() {
      if (values < declared) throw countMismatch(declared, values, "matrix value");
    },
  };
}
