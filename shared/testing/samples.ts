import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe } from 'vitest';

const folder = fileURLToPath(new URL('../../../shared/samples/', import.meta.url));

export const samplePath = (name) => folder + name;
export const readSample = (name) => readFileSync(samplePath(name));

/** A suite that needs the public samples, which are not part of this repository. */
export function describeWithSamples(title, suite) {
  if (existsSync(folder)) return describe(title, suite);
  console.warn(`Skipped "${title}": ../shared/samples is absent.`);
  return describe.skip(title, suite);
}
