import { encodeEbcdic } from '../../text/ebcdic';
import type { RoutedCommand } from './deck';
import { commandRecords } from './write-deck';

// Limits of JCL.
const LAST_COLUMN = 71;
const STRING_CONTINUATION = '//'.padEnd(15);
const PARM_CHARACTERS = 100;
const STEPS = 255;

interface JobTarget {
  /** The IMSplex's name, with or without `CSL`. */
  readonly plex: string;
  /** For commands without a route of their own; empty is all members. */
  readonly members: readonly string[];
  readonly waitSeconds: number;
}

/** The name as Batch SPOC takes it. */
export const plexSuffix = (name: string) => name.toUpperCase().replace(/^CSL(?=.)/, '');

function parmRecords(parm: string): string[] {
  if (parm.length > PARM_CHARACTERS) {
    throw new Error(`The route is too long for a job step: JCL allows ${PARM_CHARACTERS} characters in PARM=${parm}.`);
  }
  const records: string[] = [];
  let rest = `//  PARM='${parm}'`;
  for (; rest.length > LAST_COLUMN; rest = STRING_CONTINUATION + rest.slice(LAST_COLUMN)) {
    records.push(rest.slice(0, LAST_COLUMN));
  }
  return [...records, rest];
}

/** Batch SPOC has one route for a step, so a new step begins wherever the route changes. The order is kept. */
export function writeJob(commands: readonly RoutedCommand[], target: JobTarget): string {
  const plex = plexSuffix(target.plex);
  if (!/^[A-Z0-9#$@]{1,5}$/.test(plex))
    throw new Error(`Batch SPOC needs an IMSplex name of 1 to 5 characters, not ${plex}.`);

  const steps: { route: string; records: string[] }[] = [];
  for (const { text, members = target.members } of commands) {
    encodeEbcdic(text, '037');
    const names = [...members].sort().join(',');
    const route = members.length > 1 ? `(${names})` : names;
    if (steps.at(-1)?.route !== route) steps.push({ route, records: [] });
    steps.at(-1)?.records.push(...commandRecords(text));
  }
  if (steps.length > STEPS) {
    throw new Error(`The route changes so often that the job would need ${steps.length} steps; JCL allows ${STEPS}.`);
  }

  return [
    "//PLEXDESK JOB (ACCOUNT),'IMS COMMANDS',CLASS=A,MSGCLASS=X",
    '//* Adapt the JOB statement and the name of SDFSRESL to your site.',
    '//JOBLIB   DD DISP=SHR,DSN=IMS.SDFSRESL',
    ...steps.flatMap(({ route, records }, index) => [
      `//SPOC${String(index + 1).padStart(3, '0')}  EXEC PGM=CSLUSPOC,`,
      ...parmRecords(`IMSPLEX=${plex},${route && `ROUTE=${route},`}WAIT=${target.waitSeconds}`),
      '//SYSPRINT DD SYSOUT=*',
      '//SYSIN    DD *',
      ...records,
      '/*',
    ]),
    '',
  ].join('\n');
}
