import { z } from 'zod';
import type { CommandSpec } from '@shared/commands/catalogue/types';
import { definePreference } from '../host/preferences';

const MOST_KEPT = 8;
const LONGEST_KEPT = 200;

const earlierNames = definePreference('wizard-names', z.record(z.string(), z.array(z.string())), {});

const keyOf = ({ resource, variant }: CommandSpec) => (variant ? `${resource} ${variant}` : resource);

/** What was given as `NAME()` to any wizard for this resource, the latest first. */
export function namesUsedBefore(spec: CommandSpec): readonly string[] {
  return earlierNames.get()[keyOf(spec)] ?? [];
}

export function rememberNames(spec: CommandSpec, names: string): void {
  if (names === '' || names === '*' || names.length > LONGEST_KEPT) return;
  const kept = [names, ...namesUsedBefore(spec).filter((other) => other !== names)].slice(0, MOST_KEPT);
  earlierNames.set({ ...earlierNames.get(), [keyOf(spec)]: kept });
}
