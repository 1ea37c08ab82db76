import { onTestFinished } from 'vitest';
import { pack, unpack } from '@shared/packing';
import { createBackend } from '../console/backend';

/** A back end on `home`, called as a window calls it. */
export function backendOn(home) {
  const backend = createBackend(home, () => undefined);
  onTestFinished(() => backend.close());
  return async (name, input?) => {
    const { kind, output, text } = unpack(await backend.answer(pack({ id: 1, name, input })));
    if (kind === 'error') throw new Error(`${name}: ${text}`);
    return output;
  };
}
