import { findCommandSpec, findResource } from '@shared/commands/catalogue';
import { valuesOf, type Command } from '@shared/commands/command';
import { handlers } from '../handlers';
import type { Handler, Row, Rows } from '../handlers/handler';
import { forEachPaced } from '../pace';
import { cc } from './completions';
import type { Answer, Job } from './job';
import { fromMember, fromOm, Rejection, success, type Verdict } from './verdicts';

/** Throws a `Rejection` for a command that has no handler. */
export function type2Job(command: Command): Job {
  const spec = findCommandSpec(command);
  const resource = spec && findResource(spec.resource, spec.variant);
  const handler = spec && handlers[spec.id];
  if (!resource || !handler) {
    const types = valuesOf(command, 'TYPE').map((type) => `TYPE(${type})`);
    throw new Rejection(fromOm.notModelled([command.verb, command.resource, ...types].join(' ')));
  }
  return {
    effect: spec.effect,
    servedBy: handler.servedBy ?? 'IMS',
    reach: handler.answeredBy?.(command) ?? spec.reach ?? 'routed',
    columns: (scene) => handler.columns({ ...scene, command, resource }),
    run: (scene, member) => collect(handler, handler.rows({ ...scene, command, resource }, member)),
  };
}

async function collect(handler: Handler, produced: Rows): Promise<Answer> {
  const rows: Row[] = [];
  const codes = new Set<string>();
  await forEachPaced(produced, (row) => {
    if (!row) return;
    codes.add(row.completion.code);
    if (!row.unlisted) rows.push(row);
  });
  return { rows, verdict: handler.verdict?.(codes) ?? verdictOf(codes) };
}

function verdictOf(codes: ReadonlySet<string>): Verdict {
  if (codes.size === 0) return fromMember.nothingMatched;
  if (!codes.has(cc.ok.code)) return fromMember.allFailed;
  return codes.size === 1 ? success : fromMember.someFailed;
}
