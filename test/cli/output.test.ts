import { once } from "node:events";
import { chmodSync, existsSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { describe, expect, test, vi } from "vitest";
import { asTerminal, folderWith, hasProgram, output, ring, run, shell, start } from "./command";

const GRAPH = "source,target\na,b\n";
const RESULT = "vertex,component\na,0\nb,1\n";
const isRoot = process.getuid?.() === 0;

const read = (folder, name) => readFileSync(join(folder, name), "utf8");
const writeTo = (cwd, path) => run(["components", "in.csv", "-o", path], { cwd });
const SILENT_SUCCESS = { status: 0, stdout: "", stderr: "" };

describe("-o", () => {
  test("creates a file, and leaves nothing else", () => {
    const cwd = folderWith({ "in.csv": GRAPH });
    expect(writeTo(cwd, "out.csv")).toEqual(SILENT_SUCCESS);
    expect(read(cwd, "out.csv")).toBe(RESULT);
    expect(readdirSync(cwd).sort()).toEqual(["in.csv", "out.csv"]);
    expect(statSync(join(cwd, "out.csv")).mode).toBe(statSync(join(cwd, "in.csv")).mode);
  });

  test("writes JSON to a name that ends in .json", () => {
    const cwd = folderWith({ "in.csv": GRAPH });
    writeTo(cwd, "out.JSON");
    expect(JSON.parse(read(cwd, "out.JSON"))[1]).toEqual({ vertex: "b", component: 1 });
  });

  test("keeps the permissions of the file that it replaces", () => {
    const cwd = folderWith({ "in.csv": GRAPH, out: "old" });
    chmodSync(join(cwd, "out"), 0o660);
    writeTo(cwd, "out");
    expect(read(cwd, "out")).toBe(RESULT);
    expect(statSync(join(cwd, "out")).mode & 0o777).toBe(0o660);
  });

  describe.skipIf(!hasProgram("setfacl"))("never widens access", () => {
    const setups = {
      "through the mask of a list": "chmod 600 out; setfacl -m u:1:rw out",
      "through the folder's default list": "chmod 640 out; setfacl -d -m u:1:rw .",
    };
    const cases = Object.entries(setups).flatMap((setup) =>
      ["", "PATH= "].map((prefix) => [setup[0], prefix, setup[1]]),
    );
    test.for(cases)("%s %s", ([, prefix, setup], { skip }) => {
      const cwd = folderWith({ "in.csv": GRAPH, out: "old, and longer than the result that replaces it" });
      if (shell(setup, cwd).status !== 0) skip("this file system has no access control lists");
      const before = shell("getfacl out", cwd).stdout;
      expect(shell(`${prefix}edgecut components in.csv -o out`, cwd)).toEqual(SILENT_SUCCESS);
      expect([shell("getfacl out", cwd).stdout, read(cwd, "out")]).toEqual([before, RESULT]);
      expect(readdirSync(cwd).sort()).toEqual(["in.csv", "out"]);
    });
  });

  test("says so if the name promises another format", () => {
    const cwd = folderWith({ "in.csv": GRAPH });
    expect(writeTo(cwd, "out.graphml")).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/written as CSV.*\.csv/),
    });
    expect(run(["tree", "in.csv", "-o", "out.svg"], { cwd }).stderr).toMatch(/written as DOT.*dot -Tsvg/);
    expect(run(["tree", "in.csv", "-o", "out.dot"], { cwd })).toEqual(SILENT_SUCCESS);
  });

  test.skipIf(isRoot)("refuses a read-only file", () => {
    const cwd = folderWith({ "in.csv": GRAPH, out: "old" });
    chmodSync(join(cwd, "out"), 0o444);
    expect(writeTo(cwd, "out")).toMatchObject({ status: 2, stderr: "edgecut: cannot write out: permission denied\n" });
    expect(read(cwd, "out")).toBe("old");
  });

  test.each(["old", "new"])("writes through a symbolic link to the %s file", (target) => {
    const cwd = folderWith({ "in.csv": GRAPH, old: "old" });
    symlinkSync(target, join(cwd, "link"));
    expect(writeTo(cwd, "link")).toEqual(SILENT_SUCCESS);
    expect(lstatSync(join(cwd, "link")).isSymbolicLink()).toBe(true);
    expect(read(cwd, target)).toBe(RESULT);
  });

  test.each(["-", "/dev/stdout"])("takes %s for standard output", (path) => {
    const cwd = folderWith({ "in.csv": GRAPH, log: "before\n" });
    expect(writeTo(cwd, path).stdout).toBe(RESULT);
    shell(`edgecut components in.csv -o ${path} >> log`, cwd);
    expect(read(cwd, "log")).toBe(`before\n${RESULT}`);
  });

  test("writes into an open descriptor and a named pipe, and replaces neither", () => {
    const cwd = folderWith({ "in.csv": GRAPH, log: "before\n" });
    shell("edgecut components in.csv -o /dev/fd/3 3>> log", cwd);
    expect(read(cwd, "log")).toBe(`before\n${RESULT}`);
    expect(shell("mkfifo pipe; edgecut components in.csv -o pipe & cat pipe; wait", cwd).stdout).toBe(RESULT);
    expect(statSync(join(cwd, "pipe")).isFIFO()).toBe(true);
  });

  test.each([
    "edgecut components in.csv -o in.csv",
    "ln -s in.csv link; edgecut cuts in.csv -o link",
    "ln in.csv twin; edgecut tree twin -o ./in.csv",
    "echo b c | edgecut - --add in.csv -o in.csv",
    "echo a c | edgecut - --nodes in.csv -o in.csv",
    "edgecut - -o in.csv < in.csv",
  ])("never overwrites the input: %s", (line) => {
    const cwd = folderWith({ "in.csv": GRAPH });
    expect(shell(line, cwd)).toMatchObject({ status: 2, stderr: expect.stringContaining("it is the input file") });
    expect(read(cwd, "in.csv")).toBe(GRAPH);
  });

  test.each([
    [".", "cannot write .: it is a directory"],
    ["missing/out", "cannot write missing/out: no such file or directory"],
    ["in.csv/out", "cannot write in.csv/out: not a directory"],
    ["loop", "cannot write loop: too many symbolic links encountered"],
    ["", "the name of the output file is empty"],
  ])("refuses %j before it reads anything", (path, message) => {
    const cwd = folderWith({ "in.csv": "source,target\nbroken\n" });
    symlinkSync("loop", join(cwd, "loop"));
    expect(writeTo(cwd, path)).toEqual({ status: 2, stdout: "", stderr: `edgecut: ${message}\n` });
  });
});

describe("a failed run leaves the old file as it was", () => {
  const expectUntouched = (cwd) => {
    expect(read(cwd, "out")).toBe("old");
    expect(readdirSync(cwd).sort()).toEqual(["in", "out"]);
  };

  test("when the input is broken", () => {
    const cwd = folderWith({ in: "source,target\na,b\nc\n", out: "old" });
    expect(run(["cuts", "in", "-o", "out"], { cwd }).status).toBe(2);
    expectUntouched(cwd);
  });

  test("when a write fails half way", () => {
    const cwd = folderWith({ in: ring(1000), out: "old" });
    const result = shell("ulimit -f 200; edgecut cuts in -o out", cwd);
    expect(result).toMatchObject({ status: 2, stderr: "edgecut: cannot write out: file too large\n" });
    expectUntouched(cwd);
  });

  test.each(["SIGINT", "SIGTERM"])("on %s", async (signal) => {
    const cwd = folderWith({ in: ring(10_000), out: "old" });
    const child = start(["cuts", "in", "-o", "out"], { cwd });
    await vi.waitUntil(() => readdirSync(cwd).length === 3, { timeout: 60_000, interval: 10 });
    child.kill(signal);
    expect(await once(child, "exit")).toEqual([null, signal]);
    expectUntouched(cwd);
  });
});

describe("standard output", () => {
  test.each(["", "--json"])("ends cleanly in head, with five billion cuts to go %s", (flag) => {
    const cwd = folderWith({ ring: ring(100_000) });
    const { status, stdout, stderr } = shell(`edgecut cuts ring ${flag} | head -3`, cwd);
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    expect(stdout.trimEnd().split("\n")).toHaveLength(3);
  });

  test("streams more than the heap could hold to a slow reader", () => {
    const cwd = folderWith({ ring: ring(2000) });
    const line = "NODE_OPTIONS=--max-old-space-size=32 edgecut cuts ring | (sleep 1; wc -l)";
    expect(Number(shell(line, cwd).stdout)).toBe(1 + (2000 * 1999) / 2);
  });

  test("keeps the verdict of check when nobody reads it", async () => {
    const child = start(["check", "-", "-k", "2"]);
    child.stdout.destroy();
    child.stdin.end(GRAPH);
    expect(await once(child, "exit")).toEqual([1, null]);
  });

  test.skipIf(!existsSync("/dev/full"))("reports a full disk", () => {
    const result = shell("edgecut cuts in > /dev/full", folderWith({ in: GRAPH }));
    expect(result.status).toBe(2);
    expect(result.stderr).toBe("edgecut: cannot write to standard output: no space left on device\n");
  });
});

describe("progress", () => {
  const env = { ...process.env, TERM: "xterm" };

  test("of a long run shows on a terminal alone, and is erased", async () => {
    const input = ring(300_000);
    const child = start(["-", "--json"], { nodeArgs: asTerminal("stderr"), env });
    // A pipe holds less than this, so the command is reading by the time that it has all been taken.
    await new Promise((resolve) => child.stdin.write(input.slice(0, -100), resolve));
    setTimeout(() => child.stdin.end(input.slice(-100)), 700);
    const [stdout, stderr] = await Promise.all([text(child.stdout), text(child.stderr)]);

    expect(stderr).toContain("\rReading: 4 MB");
    expect(stderr).toContain("\rAnalysing 300,000 vertices and 300,000 links");
    expect(stderr.slice(-4)).toBe("\r\x1b[K");
    expect(run(["-", "--json"], { input, env })).toEqual({ status: 0, stdout, stderr: "" });
  });

  test("never shows in the results", () => {
    const options = { input: GRAPH, nodeArgs: asTerminal("stdout", "stderr"), env };
    expect(output(["components", "-"], options)).toBe(RESULT);
  });
});
