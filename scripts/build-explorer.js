// Bundles src/explorer into dist/explorer.html: one page that holds its styles, code, worker, example and licences.
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { licenceNotice, packagesIn } from "./licences.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const read = (...path) => readFileSync(join(root, ...path), "utf8");
const EXAMPLE = "island.gml";
const packageFolders = new Set();

async function bundle(entry, define = {}) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints: [`src/explorer/${entry}`],
    bundle: true,
    minify: true,
    format: "iife",
    target: ["es2022", "chrome114", "firefox125", "safari17"],
    legalComments: "none",
    metafile: true,
    write: false,
    define,
  });
  for (const folder of packagesIn(metafile)) packageFolders.add(folder);
  return outputFiles[0].text;
}

const escapeHtml = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

const builtIn = {
  workerSource: await bundle("worker/main.ts"),
  example: { name: EXAMPLE, text: read("examples", EXAMPLE) },
};
const script = await bundle("page/main.ts", { BUILT_IN: JSON.stringify(builtIn) });
// esbuild escapes "</script". After "<!--", an opening tag would also keep the browser from finding the script's end.
if (/<script/i.test(script)) throw new Error("The bundle holds an opening script tag, so it cannot be inlined");

const notices = [".", ...[...packageFolders].sort()].map((folder) => licenceNotice(join(root, folder)));
const parts = {
  // The browser itself then refuses every request, and every script but this one.
  policy: [
    "default-src 'none'",
    `script-src 'sha256-${createHash("sha256").update(script).digest("base64")}' 'wasm-unsafe-eval'`,
    "worker-src blob:",
    "style-src 'unsafe-inline'",
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; "),
  style: `<style>${await bundle("page/styles/index.css")}</style>`,
  script: `<script>${script}</script>`,
  licences: `<pre id="licences" popover>${escapeHtml(notices.join("\n\n\n"))}</pre>`,
};

mkdirSync(join(root, "dist"), { recursive: true });
writeFileSync(
  join(root, "dist/explorer.html"),
  read("src/explorer/page.html").replace(/{{(\w+)}}/g, (_, name) => parts[name]),
);
