import { z } from 'zod';
import type { CommandSpec } from '@shared/commands/catalogue/types';
import { hasWildcard } from '@shared/commands/wildcards';
import type { Field } from '@shared/commands/wizard/steps';
import { definePreference } from '../host/preferences';

const MOST_KEPT = 8;
const LONGEST_KEPT = 200;

const earlierNames = definePreference('wizard-names', z.record(z.string(), z.array(z.string())), {});

const keyOf = ({ resource, variant }: CommandSpec) => (variant ? `${resource} ${variant}` : resource);
const namesOf = (spec: CommandSpec) => earlierNames.get()[keyOf(spec)] ?? [];

/** What was given as `NAME()` to any wizard for this resource, the latest first. */
export function namesUsedBefore(spec: CommandSpec, { value }: Field): readonly string[] {
  const fits = (names: string) =>
    value.kind === 'name' && (value.many || !names.includes(',')) && (value.wildcards || !hasWildcard(names));
  return namesOf(spec).filter(fits);
}

export function rememberNames(spec: CommandSpec, names: string): void {
  if (names === '' || names === '*' || names.length > LONGEST_KEPT) return;
  const kept = [names, ...namesOf(spec).filter((other) => other !== names)].slice(0, MOST_KEPT);
  earlierNames.set({ ...earlierNames.get(), [keyOf(spec)]: kept });
}
