import type { z } from 'zod';
import type { OutputOf } from './api/call';
import { baselineCalls, type BaselineEvents } from './api/baselines';
import { changeCalls, type ChangeEvents } from './api/changes';
import { commandCalls, type CommandEvents } from './api/commands';
import { connectionCalls } from './api/connections';
import { fileCalls } from './api/files';
import { historyCalls, type HistoryEvents } from './api/history';
import { shortcutCalls, type ShortcutEvents } from './api/shortcuts';
import { simulatorCalls, type SimulatorEvents } from './api/simulator';
import { viewCalls, type ViewEvents } from './api/views';
import { workbenchCalls, type WorkbenchEvents } from './api/workbench';

/** Everything that a window may ask of its back end. Both ends take their types from here. */
export const calls = {
  ...baselineCalls,
  ...changeCalls,
  ...commandCalls,
  ...connectionCalls,
  ...fileCalls,
  ...historyCalls,
  ...shortcutCalls,
  ...simulatorCalls,
  ...viewCalls,
  ...workbenchCalls,
};

/** Everything that the back end tells every window, with the payload of each. */
export type Events = BaselineEvents &
  ChangeEvents &
  CommandEvents &
  HistoryEvents &
  ShortcutEvents &
  SimulatorEvents &
  ViewEvents &
  WorkbenchEvents;

export type CallName = keyof typeof calls;
export type CallInput<Name extends CallName> = z.input<(typeof calls)[Name]['input']>;
export type CallOutput<Name extends CallName> = OutputOf<(typeof calls)[Name]>;

/** An argument list that may be empty where the value is `undefined`. */
export type Optional<Value> = undefined extends Value ? [value?: Value] : [value: Value];

/** What the back end sends, packed, on either host. */
export type BackEndMessage =
  | { readonly kind: 'answer'; readonly id: number; readonly output?: unknown }
  | { readonly kind: 'error'; readonly id: number; readonly text: string }
  | { readonly kind: 'event'; readonly name: keyof Events; readonly payload?: unknown };
