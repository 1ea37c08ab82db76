import type { Command } from 'commander';

export const addBaselineCommand: (program: Command) => void = () => undefined;
