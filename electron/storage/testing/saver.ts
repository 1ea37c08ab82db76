import { writeSync } from 'node:fs';
import { z } from 'zod';
import { Storage } from '../storage';

// A process that adds items to one file, and prints each once it is saved.
const [home, prefix, count, padding] = process.argv.slice(2);
const items = new Storage(home, console.error).document('items', { version: 1, schema: z.array(z.string()) }, () => []);

// A full disk sends no signal, so the one that a size limit sends must not end the process.
process.on('SIGXFSZ', () => undefined);

async function save() {
  for (let index = 0; index < Number(count); index++) {
    await items.update((saved) => [...saved, `${prefix}${index}`.padEnd(Number(padding))]);
    writeSync(1, `${prefix}${index}\n`);
  }
}

save().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
