// The notices that must go with code from other packages, once it is bundled into a file of ours.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The folder of each package that an esbuild metafile has in its output. */
export function packagesIn(metafile) {
  const inputs = Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs));
  return [...new Set(inputs.flatMap((input) => input.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []))].sort();
}

export function licenceNotice(folder) {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const file = readdirSync(folder).find((entry) => /^(licen[cs]e|copying)/i.test(entry));
  if (!file && !license) throw new Error(`${name} states no licence, so it cannot be bundled`);
  const credit = `By ${author?.name ?? author ?? "its authors"}, under the ${license} licence. It ships no notice of its own.`;
  const text = file ? readFileSync(join(folder, file), "utf8").trim() : credit;
  return `${name} ${version} (${license})\n\n${text}`;
}
