/** Two C++ programs, run on a simple graph. Each reports its own time, without reading or writing files. */
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type { GeneratedGraph } from "./families";
import { inScratchFolder } from "./subjects";

export interface PeerRun {
  milliseconds: number;
  /** The number of subgraphs, with single vertices, or the sum of the tree's weights. */
  answer: number;
}

/** Without loops and parallel edges. The others keep their order. */
export function simpleGraph({ vertexCount, edges }: GeneratedGraph): GeneratedGraph {
  const seen = new Set<number>();
  const kept: number[] = [];
  for (let i = 0; i < edges.length; i += 2) {
    const [u, v] = [edges[i], edges[i + 1]];
    const before = seen.size;
    if (u !== v && seen.add(Math.min(u, v) * vertexCount + Math.max(u, v)).size > before) kept.push(u, v);
  }
  return { vertexCount, edges: Uint32Array.from(kept) };
}

/** Everything that the program prints. It runs in `folder`. */
function run(program: string, args: string[], folder: string): string {
  // cut-tree's logger hands `rm -rf LOG_FOLDER/ITS_OWN_NAME` to a shell, so both must be plain words.
  // It also needs a user's name, and a stack for its recursion.
  const script = 'ulimit -s "$(ulimit -H -s)" && exec -a peer "$@"';
  const options = {
    cwd: folder,
    env: { USER: "bench", ...process.env },
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  } as const;
  const { status, error, stdout, stderr } = spawnSync(
    "bash",
    ["-c", script, "bash", resolve(program), ...args],
    options,
  );
  if (status !== 0) throw error ?? new Error(`${program} failed: ${stderr}`);
  return stdout + stderr;
}

const rowsOf = (path: string): string[] => readFileSync(path, "utf8").split("\n").filter(Boolean);

/** `kecc-space` of LijunChang/ECo-Decompose, which is handed finished adjacency lists. Its best of `rounds`. */
export function ecoSubgraphs(program: string, graph: GeneratedGraph, k: number, rounds: number): PeerRun {
  const { vertexCount, edges } = graph;
  const neighbours = Array.from({ length: vertexCount }, (): number[] => []);
  edges.forEach((vertex, end) => neighbours[vertex].push(edges[end ^ 1]));
  return inScratchFolder((folder) => {
    const degrees = neighbours.map(({ length }) => length);
    writeFileSync(join(folder, "b_degree.bin"), Uint32Array.from([4, vertexCount, edges.length].concat(degrees)));
    writeFileSync(
      join(folder, "b_adj.bin"),
      Uint32Array.from(neighbours.flatMap((list) => list.sort((a, b) => a - b))),
    );
    const args = ["-g", ".", "-a", "kecc-space", "-k", `${k}`];
    const microseconds = (): number =>
      Number(/I\/O: ([\d,]+)/.exec(run(program, args, folder))![1].replaceAll(",", ""));
    const milliseconds = Math.min(...Array.from({ length: rounds }, microseconds)) / 1000;
    run(program, [...args, "-o", "subgraphs.txt"], folder);
    const sizes = rowsOf(join(folder, "subgraphs.txt")).map((row) => Number(/of size (\d+)/.exec(row)![1]));
    return { milliseconds, answer: sizes.reduce((count, size) => count - (size - 1), vertexCount) };
  });
}

/** `gomory_hu` of math314/cut-tree, with its default method. */
export function cutTree(program: string, { edges }: GeneratedGraph): PeerRun {
  return inScratchFolder((folder) => {
    const lines = Array.from({ length: edges.length / 2 }, (_, edge) => `${edges[2 * edge]} ${edges[2 * edge + 1]}\n`);
    writeFileSync(join(folder, "graph.tsv"), lines.join(""));
    const args = ["--jlog_out=log", "-type=tsv", "-graph=graph.tsv", "-cut_tree_output_path=tree.txt"];
    const seconds = /\btest_time\b[^\d\n]*([\d.e-]+)/.exec(run(program, args, folder))![1];
    const weights = rowsOf(join(folder, "tree.txt")).map((row) => Number(row.split(" ")[2]));
    return { milliseconds: 1000 * Number(seconds), answer: weights.reduce((sum, weight) => sum + weight, 0) };
  });
}
