import type { Command } from 'commander';

export const addCheckCommand: (program: Command) => void = () => undefined;
