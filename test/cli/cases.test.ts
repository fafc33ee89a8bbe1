// Small files, each of a kind that people really have. In cases.json, `read` is what --json must give, `refusal` and
// `notice` match standard error, and `check` maps k to an exit status. With `read` and `refusal`, either will do.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root, run } from "./command";

const cwd = join(root, "test/cli/fixtures/cases");
const cases = JSON.parse(readFileSync(`${cwd}.json`, "utf8")).map((entry) => ({ args: [], ...entry }));

test.each(cases)("$file $args", ({ file, args, read, refusal, notice = "", check = {} }) => {
  const { status, stdout, stderr } = run([file, "--json", ...args], { cwd });
  if (refusal && (status !== 0 || !read)) {
    expect([status, stderr]).toEqual([2, expect.stringMatching(refusal)]);
    return;
  }
  expect([status, stderr]).toEqual([0, expect.stringMatching(notice)]);
  expect(JSON.parse(stdout)).toMatchObject(read);
  for (const [k, wanted] of Object.entries(check))
    expect(run(["check", file, "-k", k, ...args], { cwd }).status).toBe(wanted);
});

test("every file has a case", () => {
  expect(new Set(readdirSync(cwd))).toEqual(new Set(cases.map(({ file }) => file)));
});
