// Small files, each of a kind that people really have. In cases.json, `read` is what --json must give, `refusal` and
// `notice` match standard error, and `check` maps k to an exit status. With `read` and `refusal`, either will do.
// `runs` maps the further words of a command to the statuses that are right, and `quiet` forbids any notice.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root, run } from "./command";

const cwd = join(root, "test/cli/fixtures/cases");
const cases = JSON.parse(readFileSync(`${cwd}.json`, "utf8")).map((entry) => ({ args: [], ...entry }));

test.each(cases)("$file $args", ({ file, args, read, refusal, notice = "", quiet, check = {}, runs = {} }) => {
  const { status, stdout, stderr } = run([file, "--json", ...args], { cwd });
  if (refusal && (status !== 0 || !read)) {
    expect([status, stderr]).toEqual([2, expect.stringMatching(refusal)]);
    return;
  }
  expect([status, stderr]).toEqual([0, quiet ? "" : expect.stringMatching(notice)]);
  expect(JSON.parse(stdout)).toMatchObject(read);
  for (const [k, wanted] of Object.entries(check))
    expect(run(["check", file, "-k", k, ...args], { cwd }).status).toBe(wanted);
  for (const [words, wanted] of Object.entries(runs)) {
    const [name, ...flags] = words.split(" ");
    const { status, stderr } = run([name, file, ...args, ...flags], { cwd });
    expect(stderr).not.toContain("unknown option");
    expect(wanted).toContain(status);
  }
});

test("every file has a case", () => {
  const named = new Set(cases.flatMap(({ file, args }) => [file, ...args]));
  expect(readdirSync(cwd).filter((name) => !named.has(name))).toEqual([]);
});
