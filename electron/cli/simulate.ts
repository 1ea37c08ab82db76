import { once } from 'node:events';
import { Option, type Command } from 'commander';
import { codeOf, messageOf } from '@shared/errors';
import { codePages, type CodePage } from '@shared/text/ebcdic';
import type { Services } from '../console/services';
import { storedIdentity } from '../simulator/listener/certificate';
import { framings, type Framing } from '../simulator/listener/framing';
import { listen, LOOPBACK, type ListenerOptions } from '../simulator/listener/listener';
import { demoUsers } from '../simulator/security';
import { portNumber } from './arguments';
import { usageError } from './exit-codes';
import { interruption } from './interruption';
import { readPemOption } from './pem-option';
import { withServices } from './with-services';

interface SimulateFlags {
  readonly port: number;
  readonly framing: Framing;
  readonly codePage: CodePage;
  readonly tls?: true;
  readonly cert?: string;
  readonly key?: string;
  readonly clientCa?: string;
}

export function addSimulateCommand(program: Command): void {
  program
    .command('simulate')
    .description('serve the simulated IMSplexes over the IMS Connect protocol, to this computer only')
    .option('--port <number>', 'the loopback port; 0 picks a free one', portNumber, 0)
    .option('--tls', 'use TLS, with a self-signed certificate unless --cert gives one')
    .option('--cert <file>', 'the certificate for TLS')
    .option('--key <file>', 'its private key, if that is in a file of its own')
    .option('--client-ca <file>', 'demand a client certificate that this CA signed')
    .addOption(new Option('--framing <kind>', 'how replies are framed').choices(framings).default('segments'))
    .addOption(new Option('--code-page <page>', 'the EBCDIC code page').choices(codePages).default('037'))
    .action((flags: SimulateFlags) => withServices((services) => simulate(flags, services)));
}

async function simulate(flags: SimulateFlags, services: Services): Promise<void> {
  const interrupted = once(interruption(), 'abort');
  const { port, framing, codePage } = flags;
  const tls = await tlsOf(flags, services);
  const listener = await listen(services.simulator, { port, framing, codePage, tls }).catch((error: unknown) => {
    const isTaken = codeOf(error) === 'EADDRINUSE';
    const cause = isTaken ? `port ${port} is in use. Name another, or 0 for a free one.` : messageOf(error);
    throw usageError(`Cannot listen: ${cause}`);
  });
  console.log(`listening on ${LOOPBACK}:${listener.port}`);
  console.error(`IMSplexes: ${services.simulator.plexes.map(({ name }) => name).join(', ')}. Ctrl+C stops them.`);
  for (const user of demoUsers) console.error(`  ${user.userId} (password ${user.password}) ${user.description}`);
  await interrupted;
  await listener.close();
}

async function tlsOf(flags: SimulateFlags, { storage }: Services): Promise<ListenerOptions['tls']> {
  const clientCa = flags.clientCa === undefined ? undefined : await readPemOption('--client-ca', flags.clientCa);
  if (flags.cert !== undefined) {
    const cert = await readPemOption('--cert', flags.cert);
    return { cert, key: flags.key === undefined ? cert : await readPemOption('--key', flags.key), clientCa };
  }
  if (flags.key !== undefined) throw usageError('--key needs --cert.');
  if (!flags.tls && clientCa === undefined) return undefined;
  const { certificateFile, ...identity } = await storedIdentity(storage);
  console.error(`Clients trust this listener with: --ca ${certificateFile}`);
  return { ...identity, clientCa };
}
