import type { Command } from "commander";

export function addOutagesCommand(_program: Command): void {}
