import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "esbuild";
import { afterAll, beforeAll, describe, expect, test } from "vitest";

const root = fileURLToPath(new URL("../..", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "edgecut-package-"));
const { name, version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const tarball = join(scratch, `${name}-${version}.tgz`);

function run(cwd, command, ...args) {
  try {
    return execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe", timeout: 540_000 });
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

const tool = (command) => join(root, "node_modules/.bin", command);

/** A repository of the working tree as it is now, so that changes not yet committed are tested too. */
function gitUrl() {
  const repository = join(scratch, "repository");
  const files = run(root, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const file of files.filter((file) => file && existsSync(join(root, file)))) {
    cpSync(join(root, file), join(repository, file));
  }
  run(repository, "git", "init");
  run(repository, "git", "add", ".");
  run(repository, "git", "-c", "user.name=test", "-c", "user.email=test@example.com", "commit", "-m", "Snapshot");
  return `git+${pathToFileURL(repository)}`;
}

beforeAll(() => void run(root, "npm", "pack", "--pack-destination", scratch));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

describe("the tarball", () => {
  test("satisfies publint", () => {
    expect(run(root, tool("publint"), "run", tarball, "--strict")).toContain("All good");
  });

  test("has the right types under every module resolution", () => {
    expect(run(root, tool("attw"), tarball)).toContain("No problems found");
  });
});

describe.each([
  ["a tarball", () => tarball],
  ["a git URL", gitUrl],
])("installed from %s", (title, source) => {
  // The space in this name shows up paths that are mistaken for URLs.
  const project = join(scratch, title);
  const dist = join(project, "node_modules/edgecut/dist");

  beforeAll(() => {
    mkdirSync(project);
    cpSync(fileURLToPath(new URL("consumer", import.meta.url)), project, { recursive: true });
    writeFileSync(join(project, "package.json"), '{ "private": true }');
    run(project, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", source());
  });

  test.each(["import.mjs", "require.cjs"])("works by %s, with one error class, and then exits", (script) => {
    expect(JSON.parse(run(project, process.execPath, script))).toEqual({
      direct: [0, 0, 0, 1],
      pooled: [0, 0, 0, 1],
      cut: [3],
      errors: ["INVALID_ARGUMENT", "BAD_FILE", "INVALID_GRAPH"],
    });
  });

  test.each([
    ["node16", "node16", "types.mts"],
    ["node16", "node16", "types.cts"],
    ["esnext", "bundler", "types.ts"],
    ["commonjs", "node10", "types.ts"],
  ])("has types for module %s, resolution %s, in %s", (module, resolution, file) => {
    writeFileSync(join(project, file), readFileSync(join(project, "types.ts")));
    const options = ["--strict", "--noEmit", "--target", "es2022", "--module", module];
    expect(run(project, tool("tsc"), ...options, "--moduleResolution", resolution, file)).toBe("");
  });

  test("is a command", () => {
    const edgecut = (...args) => run(project, join(project, "node_modules/.bin/edgecut"), ...args);
    expect(edgecut("--version")).toContain(version);
    expect(JSON.parse(edgecut("network.csv", "--json"))).toMatchObject({ vertices: 4, components: [1, 2, 4, 4] });
    edgecut("explore", "network.csv", "-o", "report.html");
    expect(readFileSync(join(project, "report.html"), "utf8")).toMatch(/^<!doctype html>/i);
  });

  test.each(['export * from "edgecut"', 'module.exports = require("edgecut")', 'export * from "edgecut/pool"'])(
    "%s brings a browser nothing but the loader",
    async (contents) => {
      const { metafile } = await build({
        stdin: { contents, resolveDir: project },
        platform: "browser",
        format: "esm",
        bundle: true,
        write: false,
        metafile: true,
      });
      const packages = Object.keys(metafile.inputs).flatMap(
        (path) => path.match(/.*node_modules\/((?:@[^/]+\/)?[^/]+)/)?.[1] ?? [],
      );
      expect(packages).toContain("edgecut");
      expect(packages.filter((found) => found !== "edgecut" && found !== "@assemblyscript/loader")).toEqual([]);
    },
  );

  test.each([".js", ".cjs"])("has one kernel among the %s files that its entry points share", (extension) => {
    const kernel = readFileSync(join(dist, "main.wasm")).toString("base64");
    const selfContained = /^(command|edgecut\.min|pool-browser-worker|worker-source)\./;
    const files = readdirSync(dist).filter((file) => file.endsWith(extension) && !selfContained.test(file));
    expect(files.filter((file) => readFileSync(join(dist, file), "utf8").includes(kernel))).toHaveLength(1);
  });
});
