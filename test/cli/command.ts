// Runs the built command, as a user would.
import { spawn, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import Papa from "papaparse";
import { expect, onTestFinished } from "vitest";
import { runInProcess } from "./in-process";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const cli = join(root, "dist/cli.js");
export const backbone = join(root, "examples/backbone.csv");

/** A synchronous call that hung would be out of reach of the test's own time limit. */
const limits = { encoding: "utf8", maxBuffer: 2 ** 28, timeout: 100_000 } as const;

export function run(args, { nodeArgs = [], ...options } = {}) {
  if (nodeArgs.length === 0 && Object.keys(options).every((key) => key === "cwd" || key === "input")) {
    return runInProcess(args, { ...options, timeout: limits.timeout });
  }
  const { status, stdout, stderr } = spawnSync(process.execPath, [...nodeArgs, cli, ...args], {
    ...limits,
    ...options,
  });
  return { status, stdout, stderr };
}

/** The standard output of a run that must succeed. */
export function output(args, options = {}) {
  const { status, stdout, stderr } = run(args, options);
  expect(status, stderr).toBe(0);
  return stdout;
}

export const json = (args, options = {}) => JSON.parse(output([...args, "--json"], options));

export const csv = (args, options = {}) =>
  Papa.parse(output(args, options), { header: true, delimiter: ",", skipEmptyLines: true }).data;

/** Runs a line of shell in which `edgecut` is the built command. */
export function shell(line, cwd) {
  const script = `set -o pipefail; edgecut() { "$NODE" "$CLI" "$@"; }; ${line}`;
  const env = { ...process.env, NODE: process.execPath, CLI: cli };
  const { status, stdout, stderr } = spawnSync("bash", ["-c", script], { ...limits, cwd, env });
  return { status, stdout, stderr };
}

/** Starts the command and leaves it running, at most until the test ends. */
export function start(args, { nodeArgs = [], ...options } = {}) {
  const child = spawn(process.execPath, [...nodeArgs, cli, ...args], options);
  onTestFinished(() => void child.kill("SIGKILL"));
  return child;
}

/** Arguments for Node that make the command take these streams for terminals. */
export const asTerminal = (...streams) => [
  "--import",
  `data:text/javascript,${streams.map((stream) => `process.${stream}.isTTY=true;`).join("")}`,
];

/** A new folder with these files in it, which is removed when the test ends. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "edgecut-cli-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

export const ring = (length) => Array.from({ length }, (_, i) => `${i} ${(i + 1) % length}\n`).join("");

export const hasProgram = (name) => spawnSync(name, ["-V"]).error === undefined;
