import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export const HOST_TESTS = ["test/hosts/**/*.test.ts"];

export default defineConfig({
  resolve: { alias: { platform: fileURLToPath(new URL("assembly/js/platform.ts", import.meta.url)) } },
  test: {
    include: ["test/**/*.test.ts"],
    exclude: ["test/browser/**", "test/package/**", ...HOST_TESTS],
    testTimeout: 120_000,
  },
});
