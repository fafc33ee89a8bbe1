import type { Command } from "commander";

/** Not built yet. */
export function addContingenciesCommand(_program: Command): void {}
