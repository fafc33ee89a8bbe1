import type { Command } from "commander";

export function addFailCommand(_program: Command): void {}
