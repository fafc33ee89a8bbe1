#!/usr/bin/env node
// On a small file, parsing the command's code takes longer than all its work. So the code is one file, and the build
// keeps V8's bytecode for it. Another version of Node finds no bytecode of its own, and parses the file as usual.
import { createRequire } from "node:module";

// Importing a built-in module would load every part of it.
const load = createRequire(import.meta.url);
const { existsSync, readFileSync, writeFileSync }: typeof import("node:fs") = load("node:fs");
const { Script }: typeof import("node:vm") = load("node:vm");

const isBuilding = process.env.EDGECUT_KEEP_BYTECODE === "1";
const filename = load.resolve("./command.cjs");
const bytecode = `${filename}.${process.version}-${process.arch}.cache`;
const script = new Script(`(function (require, IMPORT_META_URL) {${readFileSync(filename, "utf8")}\n})`, {
  filename,
  cachedData: existsSync(bytecode) ? readFileSync(bytecode) : undefined,
});
if (isBuilding) process.on("exit", () => writeFileSync(bytecode, script.createCachedData()));
script.runInThisContext()(load, import.meta.url);
