/** Pajek: sections that start with a star (Batagelj and Mrvar, Pajek reference manual). */
import { show } from "../../errors";
import { Fault } from "../errors";
import { Kind, type Sink } from "../store/sink";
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

export async function readPajek(text: Text, sink: Sink): Promise<void> {
  let section: Section | undefined;
  /** The number of vertices, once it is declared. */
  let size: number | undefined;
  let hasLinks = false;
  /** The size of the first side of a two-mode network, else 0. */
  let firstMode = 0;
  sink.declare({ coordinateSystem: "screen" });

  function open([keyword = "", ...words]: string[]): Section | undefined {
    if (keyword === "network") return undefined;
    if (OTHER_OBJECTS.has(keyword) || (keyword === "vertices" && section === SKIPPED)) return SKIPPED;
    if (keyword === "vertices") {
      if (size !== undefined) throw secondGraph();
      const vertices = (size = declareSize(sink, wholeNumber(words[0], "the number of vertices")));
      firstMode = /^\d+$/.test(words[1]) ? Number(words[1]) : 0;
      if (firstMode > vertices) throw new Fault("the first mode has more vertices than the network");
      return { read: (line) => readVertex(line, sink, vertices) };
    }
    if (size === undefined) throw new Fault(`expected *Vertices before ${show(`*${keyword}`)}`);
    hasLinks = true;
    if (keyword === "edges" || keyword === "arcs") return pairs(sink, size, keyword === "arcs", words[0]);
    if (keyword === "edgeslist" || keyword === "arcslist") return lists(sink, size, keyword === "arcslist");
    if (keyword === "matrix") return matrix(sink, size, firstMode);
    throw new Fault(`${show(`*${keyword}`)} is not a Pajek section`);
  }

  await forEachLine(text, sink.position, (line) => {
    if (line === "" || line[0] === "%" || line[0] === "#") return;
    if (line[0] === "*") {
      section?.end?.();
      section = open(wordsOf(line.slice(1).trim().toLowerCase()));
    } else if (section) {
      section.read(line);
    } else if (size !== undefined) {
      throw new Fault(`expected *Vertices, got ${show(line)}`);
    } else {
      sink.notice("skipped-text", "The text above *Vertices is skipped.");
    }
  });
  section?.end?.();
  if (size === undefined) throw new Fault("the *Vertices line is missing");
  if (!hasLinks) throw new Fault("no *Edges or *Arcs section follows the vertices. The file may be cut short");
}

function readVertex(line: string, sink: Sink, size: number): void {
  const [, id, quoted, bare, x, y] = /^(\S+)\s*(?:"([^"]*)"|(\S+))?\s*(\S+)?\s*(\S+)?/.exec(line)!;
  const vertex = numberedVertex(id, size);
  sink.nodes.column("label")?.set(vertex, quoted ?? bare ?? "");
  sink.place(vertex, Number(x?.replace(",", ".")), Number(y?.replace(",", ".")));
}

/** Pajek ignores the sign of a vertex number. */
function signedVertex(word: string | undefined, size: number): number {
  return numberedVertex(word?.replace(/^-(?=\d)/, ""), size);
}

function addLink(sink: Sink, u: number, v: number, weight: string, directed: boolean): void {
  sink.links.column("weight")?.set(sink.nextLink, weight);
  if (Number(weight) !== 1) sink.ignoreWeights();
  if (directed) sink.setKind(sink.nextLink, Kind.Arc);
  sink.addLink(u, v);
}

function pairs(sink: Sink, size: number, directed: boolean, count = ""): Section {
  const before = sink.nextLink;
  return {
    read(line) {
      // "2: 5 7" is an edge of relation 2.
      const [source, target, weight = "1"] = wordsOf(line.replace(/^\d+:\s*/, ""));
      addLink(
        sink,
        signedVertex(source, size),
        signedVertex(target, size),
        /^[-\d.]/.test(weight) ? weight : "1",
        directed,
      );
    },
    end() {
      const found = sink.nextLink - before;
      if (/^\d+$/.test(count) && Number(count) !== found) throw countMismatch(Number(count), found, "link");
    },
  };
}

function lists(sink: Sink, size: number, directed: boolean): Section {
  return {
    read(line) {
      const [source, ...targets] = wordsOf(line).map((word) => signedVertex(word, size));
      for (const target of targets) addLink(sink, source, target, "1", directed);
    },
  };
}

/** Its entries are arcs. In a two-mode network they are edges, from the first mode in the rows to the second. */
function matrix(sink: Sink, size: number, firstMode: number): Section {
  const columns = size - firstMode;
  const declared = (firstMode || columns) * columns;
  let values = 0;
  return {
    read(line) {
      for (const word of wordsOf(line)) {
        if (values === declared) throw new Fault(`the matrix should have ${declared} values, but more follow`);
        const [row, column] = [Math.floor(values / columns), firstMode + (values % columns)];
        if (matrixValue(word)) addLink(sink, row, column, word, firstMode === 0);
        values++;
      }
    },
    end() {
      if (values < declared) throw countMismatch(declared, values, "matrix value");
    },
  };
}
