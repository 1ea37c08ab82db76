import type { Command } from 'commander';

export const addJournalCommand: (program: Command) => void = () => undefined;
