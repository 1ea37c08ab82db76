import type { Command } from 'commander';

export const addShowCommand: (program: Command) => void = () => undefined;
