import { z } from 'zod';
import { interventionSchema, type SimulatorStatus } from '../simulator/status';
import { returning } from './call';

const ofPlex = z.object({ plex: z.string().max(8) });

export const simulatorCalls = {
  'simulator.status': returning<SimulatorStatus>()(ofPlex),
  'simulator.intervene': returning()(ofPlex.extend({ intervention: interventionSchema })),
};

export interface SimulatorEvents {
  /** After an intervention, but not after a command. */
  'simulator.changed': { readonly plex: string };
}
