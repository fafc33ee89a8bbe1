// Bundles src/cli into dist/command.cjs, and runs it a few times for the bytecode that src/cli/start.ts starts from.
import { execFileSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { selfContained } from "./hosts.js";

/** Each adds the functions that it calls to the bytecode. More runs would slow every start, which loads all of it. */
const USUAL_RUNS = ["examples/backbone.csv", "examples/island.gml", "outages examples/grid.m", "components -"];

/** Commander loads this module, and with it Node's networking, for subcommands that are programs. We have none. */
const withoutChildProcesses = {
  name: "without-child-processes",
  setup(build) {
    build.onResolve({ filter: /^node:child_process$/ }, ({ importer }) =>
      importer.includes("commander") ? { path: "unused", namespace: "empty" } : undefined,
    );
    build.onLoad({ filter: /./, namespace: "empty" }, () => ({ contents: "" }));
  },
};

export async function buildCommand() {
  const { code, licences } = await selfContained({
    entryPoints: ["src/cli/main.ts"],
    platform: "node",
    format: "cjs",
    // Names make a stack trace worth reporting.
    minify: false,
    minifyWhitespace: true,
    minifySyntax: true,
    external: ["saxes"],
    supported: { "dynamic-import": false },
    define: { "import.meta.url": "IMPORT_META_URL" },
    plugins: [withoutChildProcesses],
  });
  // esbuild leaves regular expressions as they are, and one wide character doubles the size of the source in memory.
  const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  writeFileSync("dist/command.cjs", code.replace(/[\x80-\uffff]/g, escaped) + licences);
  // The installed command is CommonJS, which Node starts sooner. dist/cli.js is the same as a module.
  await build({
    entryPoints: ["src/cli/start.ts"],
    outfile: "dist/cli.cjs",
    platform: "node",
    format: "cjs",
    banner: { js: 'const OWN_URL = require("node:url").pathToFileURL(__filename).href;' },
    define: { "import.meta.url": "OWN_URL" },
  });
  const env = { ...process.env, EDGECUT_KEEP_BYTECODE: "1" };
  rmSync(`dist/command.cjs.${process.version}-${process.arch}.cache`, { force: true });
  const input = `from,to,km\n${Array.from({ length: 500 }, (_, row) => `n${row},n${(7 * row + 1) % 500},${row}\n`).join("")}`;
  for (const line of USUAL_RUNS)
    execFileSync(process.execPath, ["dist/cli.cjs", ...line.split(" ")], { env, input, stdio: "pipe" });
}
