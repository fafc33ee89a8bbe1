// The steps of the build that serve one kind of host. docs/hosts.md says what each host gets.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { build } from "esbuild";
import { partNames } from "./kernel-parts.js";
import { licenceNotice, packagesIn } from "./licences.js";

/** One minified file that imports nothing, and the comment with its licences. */
export async function selfContained(options) {
  const { outputFiles, metafile } = await build({
    bundle: true,
    minify: true,
    target: "es2022",
    legalComments: "none",
    metafile: true,
    write: false,
    ...options,
  });
  const notices = [".", ...packagesIn(metafile)].map(licenceNotice).join("\n\n\n");
  return { code: outputFiles[0].text, licences: `/*!\n${notices.replaceAll("*/", "* /")}\n*/\n` };
}

/** The pool's Web Worker: as a string for the pool to import, and through `write` as a file to serve. */
export async function buildBrowserWorker() {
  const { code, licences } = await selfContained({ entryPoints: ["src/pool/browser-worker.ts"], format: "iife" });
  const stamp = createHash("sha256").update(code).digest("hex").slice(0, 16);
  const source = `const WORKER_STAMP = "${stamp}";\n${code}`;
  writeFileSync("src/pool/worker-source.generated.ts", `export const source: string = ${JSON.stringify(source)};\n`);
  return { stamp, write: async () => writeFileSync("dist/pool-browser-worker.js", source + licences) };
}

/** Writes the main entry point for workerd, which imports each part of the kernel as a module, and returns its path. */
export function writeWorkerdEntry() {
  const parts = partNames()
    .filter((name) => existsSync(`build/${name}.wasm`))
    .map(
      (name) => `import ${name}Module from "./${name}.wasm";
import { ${name}Part } from "../src/backend/parts/${name}.generated";
useCompiled(${name}Part, ${name}Module);
`,
    );
  const path = "build/workerd.js";
  writeFileSync(
    path,
    `export * from "../src/index";\nimport { useCompiled } from "../src/backend/compile";\n${parts.join("")}`,
  );
  return path;
}

/**
 * A tsup plugin. Shared chunks are declared free of side effects, so that a bundle takes only those that it uses.
 * esbuild also imports chunks merely to fix their order, which bundlers would then warn of.
 */
export const dropOrderingImports = {
  name: "drop-ordering-imports",
  renderChunk: (code) => ({ code: code.replace(/^import "\.\/chunk-\w+\.js";\n/gm, "") }),
};

/**
 * An esbuild plugin. esbuild makes a chunk for each set of entry points that reach a file, and every reader that loads on
 * demand is an entry point. That would cut `edgecut/io` into some thirty files, which take Node half as long again to
 * load. Once each of those readers reaches all of `edgecut/io`, the files that load at once have the same set.
 */
export const keepReadingTogether = {
  name: "keep-reading-together",
  setup(build) {
    const allOfIo = `export {} from ${JSON.stringify(resolve("src/io/index.ts"))};`;
    const onDemand = new Set();
    build.onResolve({ filter: /^\./ }, ({ kind, path, resolveDir }) => {
      if (kind === "dynamic-import") onDemand.add(resolve(resolveDir, `${path}.ts`));
    });
    build.onLoad({ filter: /[\\/]src[\\/]io[\\/]/ }, ({ path }) => {
      if (onDemand.has(path)) return { contents: `${readFileSync(path, "utf8")}\n${allOfIo}`, loader: "ts" };
    });
  },
};
