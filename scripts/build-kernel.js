// Compiles assembly/index.ts and each file of assembly/parts, and puts the binaries into src/backend/parts, so that
// users fetch no file and configure no bundler. Arguments name the parts to build; assembly/index.ts is "main".
import { fork } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";
import DecoratorHints from "./decorator-hints.js";
import { partNames } from "./kernel-parts.js";
import { objectLayouts } from "./object-layouts.js";

const buildsAll = process.argv.length === 2;
// A part that has been removed would otherwise stay behind, and fail the type check.
if (buildsAll) rmSync("src/backend/parts", { recursive: true, force: true });
mkdirSync("src/backend/parts", { recursive: true });

// The compiler uses one core, so a second process takes every other part.
const [names, others] = buildsAll
  ? [0, 1].map((half) => partNames().filter((_, at) => at % 2 === half))
  : [process.argv.slice(2), []];
if (others.length > 0) fork(process.argv[1], others).on("exit", (status) => (process.exitCode ||= status ?? 1));

for (const name of names) {
  const entry = name === "main" ? "assembly/index" : `assembly/parts/${name}`;
  const outFile = `build/${name}.wasm`;
  const layouts = { classes: {}, returns: {} };
  const transforms = [DecoratorHints, objectLayouts(layouts)];
  const { error } = await asc.main([`${entry}.ts`, "--outFile", outFile], { transforms, stderr: process.stderr });
  if (error) throw new Error(`${entry}.ts: ${error.message}`);
  const binary = readFileSync(outFile);
  // They are listed one by one, because bundlers keep a namespace object even where nothing uses it.
  const functions = WebAssembly.Module.exports(new WebAssembly.Module(binary))
    .filter(({ name, kind }) => kind === "function" && !name.startsWith("__"))
    .map(({ name }) => name);
  writeFileSync(
    `src/backend/parts/${name}.generated.ts`,
    `import * as source from "../../../${entry}";
import type { Part } from "../kernel";

export const ${name}Part: Part<Pick<typeof source, ${functions.map((name) => `"${name}"`).join(" | ")}>> = {
  source: { ${functions.map((name) => `${name}: source.${name}`).join(", ")} },
  binary: "${binary.toString("base64")}",
  layouts: ${JSON.stringify(layouts)},
};
`,
  );
}
