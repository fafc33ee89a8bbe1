/** The labels and coordinates of vertices, from the attributes of nodes and of links. */
import type { CoordinateSystem, EndColumns } from "../types";
import { allocate } from "../../graph/arrays";
import type { Attributes } from "../store/attributes";
import type { Column } from "../store/column";
import type { ParsedFile } from "../rules/parsed-file";
import { AXES, bare, END_COORDINATE, LABELS, ROLES } from "../store/fields";

/** A file's nodes, whose numbers may differ from those of the graph. */
export interface NodeSource {
  file: ParsedFile;
  /** The graph's vertex for each of the file's own. Without it they are the same. */
  numbers?: Uint32Array;
}

export interface VertexPlacement {
  coordinates?: Float64Array;
  coordinateSystem?: CoordinateSystem;
}

/** One way to place vertices: it calls `put` for each vertex that it knows. */
interface Placer {
  system?: CoordinateSystem;
  run(put: (vertex: number, x: number, y: number) => void): void;
}

function called(nodes: Attributes, name: string): Column[] {
  return nodes.kept.filter((column) => bare(column.name) === name);
}

export function labelColumns({ nodes }: ParsedFile): Column[] {
  return LABELS.flatMap((name) => called(nodes, name));
}

function coordinate(column: Column, row: number): number {
  const text = column.get(row);
  return text?.trim() ? Number(text.replace(",", ".")) : NaN;
}

function systemOf(file: ParsedFile, yName: string): CoordinateSystem | undefined {
  return yName.startsWith("lat") ? "geographic" : file.facts.coordinateSystem;
}

function* nodePlacers({ file, numbers }: NodeSource): Generator<Placer> {
  const { nodes, positions } = file;
  const { names } = file.facts;
  const vertexOf = (node: number): number => numbers?.[node] ?? node;
  for (const [xName, yName] of AXES) {
    const [[x], [y]] = [called(nodes, xName), called(nodes, yName)];
    if (!x || !y) continue;
    yield {
      system: systemOf(file, yName),
      run(put) {
        for (let node = 0; node < names.count; node++) put(vertexOf(node), coordinate(x, node), coordinate(y, node));
      },
    };
  }
  yield {
    system: file.facts.coordinateSystem,
    run(put) {
      // The last position that a file gives a vertex is the one that holds.
      for (let at = positions.length - 3; at >= 0; at -= 3)
        put(vertexOf(positions[at]), positions[at + 1], positions[at + 2]);
    },
  };
}

/** From columns such as `from_lon`, `from_lat`, `to_lon` and `to_lat`. */
function* linkPlacers({ file, numbers }: NodeSource): Generator<Placer> {
  const columns = new Map<string, Column>();
  for (const column of file.links.matching(END_COORDINATE)) {
    const { before, axis, first, after } = END_COORDINATE.exec(bare(column.name))!.groups!;
    columns.set(`${before ?? after} ${axis ?? first}`, column);
  }
  for (const [xName, yName] of AXES) {
    for (const ends of ROLES) {
      const axes = inOrderOf(ends, file.facts.endColumns).map((end) =>
        [xName, yName].map((axis) => columns.get(`${end} ${axis}`)!),
      );
      if (!axes.flat().every(Boolean)) continue;
      yield {
        system: systemOf(file, yName),
        run(put) {
          const { ends: edges, firstLink } = file;
          const isDone = allocate(Uint8Array, file.facts.names.count);
          for (let at = 0; at < edges.length; at++) {
            if (isDone[edges[at]]) continue;
            const [x, y] = axes[at % 2].map((column) => coordinate(column, firstLink + (at >>> 1)));
            isDone[edges[at]] = Number(Number.isFinite(x + y));
            put(numbers?.[edges[at]] ?? edges[at], x, y);
          }
        },
      };
    }
  }
}

/** The user may have named `to` as the source column. */
function inOrderOf([first, second]: string[], endColumns?: EndColumns): string[] {
  const [source, target] = [bare(endColumns?.source ?? ""), bare(endColumns?.target ?? "")];
  const isSwapped = source !== target && source.replace(second, first) === target;
  return isSwapped ? [second, first] : [first, second];
}

/** By the attributes that place the most vertices, so that one drawing never mixes degrees with pixels. */
export function placeVertices(sources: NodeSource[], vertexCount: number): VertexPlacement {
  const placers = sources.flatMap((source) => [...nodePlacers(source), ...linkPlacers(source)]);
  let best: VertexPlacement = {};
  let most = 0;
  for (const { system, run } of placers) {
    let coordinates: Float64Array | undefined;
    let placed = 0;
    const put = (vertex: number, x: number, y: number): void => {
      if (!Number.isFinite(x + y)) return;
      coordinates ??= allocate(Float64Array, 2 * vertexCount).fill(NaN);
      if (!Number.isNaN(coordinates[2 * vertex])) return;
      coordinates[2 * vertex] = x;
      coordinates[2 * vertex + 1] = y;
      placed++;
    };
    run(put);
    // Degrees mean the same in every file, so several may each place a part.
    if (system === "geographic")
      for (const other of placers) if (other.run !== run && other.system === system) other.run(put);
    if (placed > most) [best, most] = [{ coordinates, coordinateSystem: system }, placed];
    if (most === vertexCount) break;
  }
  return best;
}
