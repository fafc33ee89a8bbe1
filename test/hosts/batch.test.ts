// Runs the GNU parallel pipelines of docs/sparsify.md, as they stand there but for the size of a shard.
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe, expect, test } from "vitest";
import { generate } from "../../bench/families";
import { cli, folderWith, hasProgram, json, root } from "../cli/command";

const manual = readFileSync(join(root, "docs/sparsify.md"), "utf8");
const [onOneMachine, onMany] = Array.from(manual.matchAll(/```sh\n(parallel .*?)```/gs), ([, code]) => code);
const oneDirection = manual.match(/`(awk .*?)`/)[1];
const after = (filter) => `${filter} edges.txt > rest.txt; ${onOneMachine.replace("edges.txt", "rest.txt")}`;

// A road map has small cuts of every size. Two vertices with many edges between them give every shard edges to drop.
const { edges } = generate("road", 400);
const roads = Array.from({ length: edges.length / 2 }, (_, edge) => [`v${edges[2 * edge]}`, `v${edges[2 * edge + 1]}`]);
const links = roads.flatMap((road) => [road, ["v0", "v1"]]);
const lines = (rows) => rows.map((row) => `${row.join(" ")}\n`).join("");

const answersOf = ({ vertices, components, minimalCuts }) => ({ vertices, components, minimalCuts });

// Nothing leaves this machine. Like ssh, the stand-in takes options, a login and a command for a shell.
// Like sshd, it sets SHELL: without that, `parallel` runs nothing at the far end and reports success.
const programs = {
  edgecut: `exec "${process.execPath}" "${cli}" "$@"`,
  ssh: 'while [ "${1#server}" = "$1" ]; do shift; done; echo "$1" >> logins; shift; [ "$1" = -- ] && shift; SHELL=/bin/sh exec sh -c "$*"',
};

const SHARDS = 6;

function runPipeline(pipeline, text) {
  const cwd = folderWith({ "edges.txt": text });
  for (const [name, body] of Object.entries(programs)) {
    writeFileSync(join(cwd, name), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
  }
  const script = `${pipeline.replace("500M", Math.ceil(text.length / SHARDS)).trim()} --json`;
  const env = { HOME: cwd, PATH: cwd + delimiter + process.env.PATH, PARALLEL_SSH: join(cwd, "ssh") };
  return { cwd, ...spawnSync("bash", ["-c", script], { cwd, env, encoding: "utf8", timeout: 100_000 }) };
}

function summarize(pipeline, text) {
  const { cwd, status, stdout, stderr } = runPipeline(pipeline, text);
  expect(status, stderr).toBe(0);
  const certificates = readFileSync(join(cwd, "certificates.txt"), "utf8").match(/^# edgecut/gm).length;
  expect(certificates).toBeGreaterThan(2);
  return { cwd, certificates, summary: JSON.parse(stdout) };
}

describe.runIf(process.env.CI || hasProgram("parallel"))(
  "the shards' certificates answer as the whole file does",
  () => {
    const whole = (parallel) => answersOf(json(["-", "--parallel", parallel], { input: lines(links) }));

    test.each([
      ["for a plain list", onOneMachine, links, "keep"],
      [
        "with a row of column names",
        onOneMachine.replace("--no-header", "--header").replace("--pipepart", "--pipepart --header :"),
        [["source", "target"], ...links],
        "keep",
      ],
      ["with an `n m` first line", after("tail -n +2"), [[400, links.length], ...links], "keep"],
      ["for a two-way listing", after(oneDirection), [...links, ...links.map(([u, v]) => [v, u])], "keep"],
      [
        "where repeats count once",
        `${onOneMachine.replace("keep", "merge").trim()} --parallel merge`,
        [...links, ...links],
        "merge",
      ],
    ])("%s", (_, pipeline, rows, parallel) => {
      const { summary } = summarize(pipeline, lines(rows));
      expect(answersOf(summary)).toEqual(whole(parallel));
      expect(summary.edges).toBeLessThan(links.length);
    });

    test("on many machines", () => {
      const { cwd, certificates, summary } = summarize(onMany, lines(links));
      expect(certificates).toBe(SHARDS);
      expect(answersOf(summary)).toEqual(whole("keep"));
      expect(readFileSync(join(cwd, "logins"), "utf8")).toMatch(/server[12]/);
    });

    test.each([
      ["one machine", onOneMachine],
      ["many", onMany],
    ])("a shard that fails on %s leaves no answer", (_, pipeline) => {
      const { status, stdout, stderr } = runPipeline(pipeline, `${lines(links)}half-an-edge\n`);
      expect(stderr).toContain("half-an-edge");
      expect({ failed: status > 0, stdout }).toEqual({ failed: true, stdout: "" });
    });
  },
);
