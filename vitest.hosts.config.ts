import { defineConfig } from "vitest/config";
import quick, { HOST_TESTS } from "./vitest.config";

// These tests start other hosts, bundlers and many processes on the built package, so `npm run build` comes first.
export default defineConfig({
  ...quick,
  test: { ...quick.test, include: HOST_TESTS, exclude: [], maxWorkers: undefined, isolate: true },
});
