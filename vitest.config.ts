import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

/** The slow tests of other hosts and of whole processes. `npm run test:hosts` runs them, on the built package. */
const HOST_TESTS = [
  "test/hosts/**/*.test.ts",
  "test/{backends,docs}.test.ts",
  "test/cli/{manual,output}.test.ts",
  "test/pool/{lifecycle,questions,service}.test.ts",
];

const quickTests = {
  include: ["test/**/*.test.ts"],
  exclude: ["test/browser/**", "test/package/**", ...HOST_TESTS],
  // The default leaves a core idle, and loads the kernel and the readers anew for each file.
  maxWorkers: "100%",
  isolate: false,
  restoreMocks: true,
};

export default defineConfig(({ mode }) => ({
  resolve: { alias: { platform: fileURLToPath(new URL("assembly/js/platform.ts", import.meta.url)) } },
  test: { ...(mode === "hosts" ? { include: HOST_TESTS } : quickTests), testTimeout: 120_000 },
}));
