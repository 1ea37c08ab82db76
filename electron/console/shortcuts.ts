import { z } from 'zod';
import { shortcutSchema, type Shortcut } from '@shared/api/shortcuts';
import type { Document, Storage } from '../storage/storage';

const MOST_SHORTCUTS = 500;

const supplied = (id: string, name: string, command: string): Shortcut => ({ id, name, command, comment: '' });

/** What a new installation starts with. They can be edited and removed like any other. */
const starters = () => [
  supplied('active-regions', 'Active regions', '/DIS ACT REGION'),
  supplied('queued-messages', 'Queued messages', 'QRY TRAN QCNT(GT,0)'),
  supplied('stopped-databases', 'Stopped databases', 'QRY DB STATUS(STOACC,STOSCHD,STOUPDS,LOCK) SHOW(ACCTYPE,STATUS)'),
  supplied('stopped-programs', 'Stopped programs', 'QRY PGM STATUS(STOSCHD,LOCK,NOTINIT,DB-NOTAVL) SHOW(STATUS)'),
  supplied(
    'stopped-transactions',
    'Stopped transactions',
    'QRY TRAN STATUS(STOQ,STOSCHD,USTO,LCK) SHOW(CLASS,PGM,QCNT,STATUS)',
  ),
  supplied('transactions-of-program', 'Transactions of a program', 'QRY PGM NAME(&program) SHOW(TRAN)'),
];

export class Shortcuts {
  private readonly stored: Document<Shortcut[]>;

  constructor(storage: Storage) {
    this.stored = storage.document('shortcuts', { version: 1, schema: z.array(shortcutSchema) }, starters);
  }

  list(): Promise<Shortcut[]> {
    return this.stored.read();
  }

  /** Adds it, or replaces the one with its id. */
  async save(shortcut: Shortcut): Promise<void> {
    await this.stored.update((shortcuts) => {
      const others = shortcuts.filter(({ id }) => id !== shortcut.id);
      if (others.some(({ name }) => name.toLowerCase() === shortcut.name.toLowerCase())) {
        throw new Error(`A saved command named "${shortcut.name}" already exists. Choose another name.`);
      }
      if (others.length >= MOST_SHORTCUTS)
        throw new Error(`At most ${MOST_SHORTCUTS} commands can be saved. Remove one first.`);
      return [...others, shortcut].sort((left, right) => left.name.localeCompare(right.name));
    });
  }

  async remove(id: string): Promise<void> {
    await this.stored.update((shortcuts) => shortcuts.filter((shortcut) => shortcut.id !== id));
  }
}
