// Holds the docs against the built command.
import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, output, root, shell } from "./command";

const read = (page) => readFileSync(join(root, page), "utf8");
const manual = read("docs/cli.md");
const pages = readdirSync(join(root, "docs")).filter((name) => name.endsWith(".md"));
const docs = ["README.md", ...pages.map((name) => `docs/${name}`)].map(read).join("\n");
const examples = [...docs.matchAll(/^```console\n(.*?)^```/gms)]
  .flatMap(([, block]) => block.split(/^\$ /m).slice(1))
  .map((example) => example.match(/^(.*?)\n(.*)$/s).slice(1));

test.each(examples)("%s", (line, shown) => {
  const cwd = folderWith();
  symlinkSync(join(root, "examples"), join(cwd, "examples"));
  expect(shell(`exec 2>&1; ${line}`, cwd).stdout).toBe(shown);
});

test("the manual and --help have the same commands and options", () => {
  const commands = output(["--help"]).match(/(?<=^ {2})[a-z]+(?= {2})/gm);
  expect(manual.match(/(?<=^## )[a-z]+$/gm)).toEqual(commands);

  const help = [["--help"], ...commands.map((command) => ["help", command])].map((args) => output(args)).join("");
  const optionsIn = (text) => new Set(text.match(/--[a-z][a-z-]*/g));
  expect([...optionsIn(docs)]).toEqual(expect.arrayContaining([...optionsIn(help)]));
  // Other pages also name the options of other programs.
  const ours = [manual, ...docs.match(/\bedgecut [^|`\n]*/g)].join("\n");
  expect([...optionsIn(help)]).toEqual(expect.arrayContaining([...optionsIn(ours)]));
});
