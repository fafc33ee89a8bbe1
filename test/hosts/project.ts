// A user's project, in a folder of its own, with the built package in its node_modules.
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { afterAll } from "vitest";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

/** The package is copied, since tools treat a linked one as the user's own code. Only its dependencies are linked. */
export function projectWith(files = {}) {
  const project = realpathSync(mkdtempSync(join(tmpdir(), "edgecut-host-")));
  afterAll(() => rmSync(project, { recursive: true }));
  for (const path of ["package.json", ...manifest.files]) {
    cpSync(join(root, path), join(project, "node_modules/edgecut", path), { recursive: true });
  }
  for (const name of Object.keys(manifest.dependencies)) {
    const link = join(project, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(root, "node_modules", name), link, "junction");
  }
  for (const [name, text] of Object.entries({ "package.json": "{}", ...files }))
    writeFileSync(join(project, name), text);
  return project;
}

/** Bundles `contents` as the project's own code, and fails on a warning. */
export async function bundle(project, contents, options) {
  const result = await build({
    stdin: { contents, resolveDir: project },
    bundle: true,
    logLevel: "silent",
    ...options,
  });
  if (result.warnings.length > 0) throw new Error(result.warnings[0].text);
  return result;
}
