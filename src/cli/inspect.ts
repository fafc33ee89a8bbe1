import type { Command } from "commander";

/** Not built yet. */
export function addInspectCommand(_program: Command): void {}
