// Bundles src/cli into dist/command.cjs, and runs it once for the bytecode that src/cli/start.ts starts from.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { selfContained } from "./hosts.js";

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
    external: ["saxes"],
    supported: { "dynamic-import": false },
    define: { "import.meta.url": "IMPORT_META_URL" },
    plugins: [withoutChildProcesses],
  });
  writeFileSync("dist/command.cjs", code + licences);
  const env = { ...process.env, EDGECUT_KEEP_BYTECODE: "1" };
  execFileSync(process.execPath, ["dist/cli.js", "examples/backbone.csv"], { env });
}
