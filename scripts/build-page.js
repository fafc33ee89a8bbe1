// Bundles the three built entry points into dist/edgecut.min.js, for pages that have no bundler.
import { writeFileSync } from "node:fs";
import { selfContained } from "./hosts.js";

const contents = ["index", "io", "pool-browser"].map((entry) => `export * from "./dist/${entry}.js";`).join("");
const { code, licences } = await selfContained({ stdin: { contents, resolveDir: "." }, format: "esm" });
writeFileSync("dist/edgecut.min.js", code + licences);
