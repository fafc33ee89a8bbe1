import type { Command } from "commander";

/** Not built yet. */
export function addCompareCommand(_program: Command): void {}
