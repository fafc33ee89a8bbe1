import { defineConfig } from "tsup";
import { buildCommand } from "./scripts/build-command.js";
import { buildBrowserWorker, dropOrderingImports, keepReadingTogether, writeWorkerdEntry } from "./scripts/hosts.js";

const browserWorker = await buildBrowserWorker();

/** What users import: built as ESM and CommonJS, with types. */
const libraries = {
  index: "src/index.ts",
  io: "src/io/index.ts",
  pool: "src/pool/node.ts",
};

const esmOnly = {
  cli: "src/cli/start.ts",
  "pool-worker": "src/pool/node-worker.ts",
  "pool-browser": "src/pool/browser.ts",
  workerd: writeWorkerdEntry(),
  // As entries these get files of their own: the one so that it runs before the loader, the other to need no kernel.
  "lend-decoder": "src/backend/lend-decoder.ts",
  named: "src/graph/named.ts",
};

export default defineConfig({
  // dist/ is flat, so code in any chunk finds the workers and the explorer page beside itself.
  entry: { ...libraries, ...esmOnly },
  format: ["esm", "cjs"],
  // Checking types is the job of `npm run typecheck`, and would slow every install from git.
  dts: { entry: libraries, compilerOptions: { noCheck: true } },
  // Shared chunks give every entry point the same error class and the same kernel.
  splitting: true,
  clean: true,
  target: "es2022",
  platform: "neutral",
  external: [/^node:/],
  removeNodeProtocol: false,
  define: { WORKER_STAMP: JSON.stringify(browserWorker.stamp) },
  loader: { ".wasm": "copy" },
  esbuildPlugins: [keepReadingTogether],
  plugins: [dropOrderingImports],
  async onSuccess() {
    await browserWorker.write();
    await buildCommand();
  },
  esbuildOptions(options, { format }) {
    options.assetNames = "[name]";
    if (format !== "cjs") return;
    options.entryPoints = libraries;
    options.inject = ["src/backend/node-globals.ts"];
    // The pool hands this to createRequire, which takes a path as well as a URL.
    options.define = { ...options.define, "import.meta.url": "__filename" };
  },
});
