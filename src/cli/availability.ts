import type { Command } from "commander";

/** Not built yet. */
export function addAvailabilityCommand(_program: Command): void {}
