import { existsSync, readdirSync } from "node:fs";
import { basename } from "node:path";

/** "main" for assembly/index.ts, and the name of each file of assembly/parts. */
export function partNames() {
  const files = existsSync("assembly/parts") ? readdirSync("assembly/parts") : [];
  return ["main", ...files.map((file) => basename(file, ".ts"))];
}
