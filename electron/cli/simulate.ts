import type { Command } from 'commander';

export const addSimulateCommand: (program: Command) => void = () => undefined;
