// Compiles assembly/index.ts and each file of assembly/parts, and puts the binaries into src/backend/parts, so that
// users fetch no file and configure no bundler. Arguments name the parts to build; assembly/index.ts is "main".
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import asc from "assemblyscript/asc";
import DecoratorHints from "./decorator-hints.js";
import { objectLayouts } from "./object-layouts.js";

const extras = existsSync("assembly/parts") ? readdirSync("assembly/parts").map((file) => basename(file, ".ts")) : [];
const names = process.argv.length > 2 ? process.argv.slice(2) : ["main", ...extras];

mkdirSync("src/backend/parts", { recursive: true });
for (const name of names) {
  const entry = name === "main" ? "assembly/index" : `assembly/parts/${name}`;
  const outFile = `build/${name}.wasm`;
  const layouts = { classes: {}, returns: {} };
  const transforms = [DecoratorHints, objectLayouts(layouts)];
  const { error } = await asc.main([`${entry}.ts`, "--outFile", outFile], { transforms, stderr: process.stderr });
  if (error) throw new Error(`${entry}.ts: ${error.message}`);
  writeFileSync(
    `src/backend/parts/${name}.generated.ts`,
    `import * as source from "../../../${entry}";
import type { Part } from "../kernel";

export const ${name}Part: Part<typeof source> = {
  source,
  binary: "${readFileSync(outFile).toString("base64")}",
  layouts: ${JSON.stringify(layouts)},
};
`,
  );
}
