import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import ts from "typescript-eslint";

/** Each folder may import only from those before it. */
const layers = {
  assembly: [
    "base",
    "shrink",
    "forest",
    "cuts",
    "analysis",
    "flow",
    "spqr",
    "outages",
    "directed",
    "risk",
    "augment",
    "scan",
    "parts",
  ],
  src: [
    "graph",
    "backend",
    "pipeline",
    "analysis",
    "spqr",
    "outages",
    "connectivity",
    "augment",
    "network",
    "check",
    "risk",
    "compare",
    "geo",
    "io",
    "report",
    "pool",
    "cli",
    "explorer",
  ],
};

/** One rule for each depth within a folder, since that says how many steps up lead out of it. */
const layerRules = Object.entries(layers).flatMap(([root, folders]) =>
  folders.flatMap((folder, position) =>
    [1, 2, 3].map((depth) => {
      const later = folders.slice(position + 1);
      const forbidden = [
        ...later,
        ...(root === "src" && !["graph", "backend", "io"].includes(folder) ? ["\\.\\./assembly"] : ["\\.\\./src"]),
      ];
      // The main entry point gathers the questions, so only what follows them may import it.
      if (root === "assembly" || later.includes("io")) forbidden.push("index");
      const regex = `^(\\.\\./){${depth}}(${forbidden.join("|")})(/|$)`;
      const message = `${root}/${folder} may import only from the folders before it: ${folders.join(", ")}.`;
      return {
        files: [`${root}/${folder}/${"*/".repeat(depth - 1)}*.ts`],
        rules: { "no-restricted-imports": ["error", { patterns: [{ regex, message }] }] },
      };
    }),
  ),
);

export default defineConfig(
  { ignores: ["dist", "build", "**/*.generated.ts"] },
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { rules: { "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }] } },
  layerRules,
  {
    files: ["assembly/**/*.ts", "src/**/*.ts", "bench/**/*.ts"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
);
