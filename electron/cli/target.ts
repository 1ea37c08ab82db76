import type { Command } from 'commander';
import { messageOf } from '@shared/errors';
import type { Plex } from '@shared/plex';
import type { Services } from '../console/services';
import { CliError, exitCodes } from './exit-codes';

export interface TargetFlags {
  readonly plex: string;
}

export function addTargetOptions(command: Command): Command {
  return command.option('--plex <name>', 'the IMSplex', 'PLEX1');
}

/** The IMSplex that the flags name, signed in. */
export function openTarget(flags: TargetFlags, { connections }: Services): Promise<Plex> {
  return connections.find(flags.plex).catch((error: unknown) => {
    throw new CliError(messageOf(error), exitCodes.usage);
  });
}
