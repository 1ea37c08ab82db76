import { useEffect, useState } from 'react';
import { messageOf } from '@shared/errors';
import type { Plex } from '@shared/plex';
import type { Intervention, SimulatorStatus } from '@shared/simulator/status';
import { call, onEvent } from '../host/backend';
import { refreshMembers } from '../plexes/members';
import { confirm } from '../ui/dialog';
import { notify } from '../ui/notifications';
import { t } from './messages';

const POLL_MILLISECONDS = 1500;
export const STEP_SECONDS = 10;

/** An IMSplex that `plexdesk simulate` serves over a socket is simulated too, but not ours to control. */
export function isBuiltIn(plex: Plex | undefined): boolean {
  return plex !== undefined && plex.simulated && plex.address === '';
}

export async function intervene(plex: string, intervention: Intervention): Promise<void> {
  await call('simulator.intervene', { plex, intervention });
}

export async function askToReset(plex: string): Promise<void> {
  const question = { title: t('resetTitle', { plex }), text: t('resetText', { plex }), confirmLabel: t('resetLabel') };
  if (!(await confirm(question))) return;
  await intervene(plex, { kind: 'reset' });
  notify(t('resetNotice', { plex }));
}

export interface Reading {
  readonly status?: SimulatorStatus;
  readonly failure?: string;
}

/** Asks again and again, since the workload, commands and other processes all change it. */
export function useSimulatorStatus(plex: string): Reading {
  const [reading, setReading] = useState<Reading>({});
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let latest = 0;
    let states: string | undefined;
    async function read(): Promise<void> {
      clearTimeout(timer);
      const turn = ++latest;
      const next: Reading = await call('simulator.status', { plex }).then(
        (status) => ({ status }),
        (error: unknown) => ({ failure: messageOf(error) }),
      );
      if (turn !== latest) return;
      setReading(next);
      // A command such as /CHE FREEZE stops a member too, and the navigator should not go on showing it as up.
      const nextStates = next.status?.members.map(({ state }) => state).join();
      if (states !== undefined && nextStates !== states) void refreshMembers(plex);
      states = nextStates;
      timer = setTimeout(() => void read(), POLL_MILLISECONDS);
    }
    void read();
    const stopListening = onEvent('simulator.changed', () => void read());
    return () => {
      latest++;
      clearTimeout(timer);
      stopListening();
    };
  }, [plex]);
  return reading;
}
