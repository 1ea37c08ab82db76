import type { Command } from 'commander';

export const addBackoutCommand: (program: Command) => void = () => undefined;
