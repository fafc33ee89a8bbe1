import type { Command } from "commander";

export function addAugmentCommand(_program: Command): void {}
