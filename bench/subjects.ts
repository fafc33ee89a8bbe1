/** The graphs that a benchmark runs on, and their files for other processes. */
import { closeSync, createReadStream, mkdtempSync, openSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { edgeComponents } from "edgecut";
import { readGraph } from "edgecut/io";
import { familyNames, generate, type GeneratedGraph } from "./families";

export interface SubjectOptions {
  size: number;
  generator?: string;
}

export const isFamily = (name: string): boolean => (familyNames as string[]).includes(name);

/** Each of `names` is a family or a file. If none is a family, every family runs too. */
export async function* subjects(
  names: string[],
  { size, generator }: SubjectOptions,
): AsyncGenerator<[string, GeneratedGraph]> {
  const make: typeof generate = generator ? (await import(pathToFileURL(resolve(generator)).href)).generate : generate;
  for (const name of names.some(isFamily) ? names : [...familyNames, ...names]) {
    const { vertexCount, edges } = isFamily(name)
      ? make(name, size)
      : await readGraph(createReadStream(name), { fileName: name });
    yield [basename(name), { vertexCount, edges }];
  }
}

/** A vertex of the largest 4-edge-connected component, where a plant would stand. */
export function wellConnected(graph: GeneratedGraph): number {
  const { labels, sizes } = edgeComponents(graph, 4);
  return labels.indexOf(sizes.indexOf(sizes.reduce((a, b) => Math.max(a, b))));
}

/** Calls `use` with a folder that is removed afterwards. */
export function inScratchFolder<Result>(use: (folder: string) => Result): Result {
  const folder = mkdtempSync(join(tmpdir(), "edgecut-bench-"));
  try {
    return use(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Writes `n m` and then a line `u v` for each edge, and returns the file's path. */
export function writeEdgeList({ vertexCount, edges }: GeneratedGraph, path: string): string {
  const file = openSync(path, "w");
  let text = `${vertexCount} ${edges.length / 2}\n`;
  for (let i = 0; i < edges.length; i += 2) {
    text += `${edges[i]} ${edges[i + 1]}\n`;
    if (text.length < 2 ** 16) continue;
    writeFileSync(file, text);
    text = "";
  }
  writeFileSync(file, text);
  closeSync(file);
  return path;
}
