import { accessTypes, assignable, type2Actions } from '@shared/commands/catalogue/type-1-equivalents';
import { checkCommand } from '@shared/commands/check';
import { parseCommand } from '@shared/commands/parse';
import { cc, type Completion } from '../om/completions';
import { type2Job } from '../om/type-2-job';
import type { Member } from '../state/member';
import { Operands } from './operands';
import { acknowledged, badSyntax, refusal, type Type1Handlers, type Type1Request } from './terminal';

// Each of these is carried out as the type-2 command that does the same, so the two kinds cannot disagree.

/** The RC of DFS0488I for any failure. The simulator's own. */
const DATABASE_FAILURE = 99;

type Handler = Type1Handlers[string];

async function update(request: Type1Request, member: Member, type: string, keywords: string) {
  const text = `UPD ${type} ${keywords}`;
  const parsed = parseCommand(text);
  if (parsed.kind !== 'type-2' || checkCommand(text).length > 0) throw badSyntax();
  const job = type2Job(parsed.command);
  const { rows = [] } = await job.run(request, member);
  const keys = job.columns(request).filter((column) => column.role === 'key');
  return rows.map((row) => ({
    name: keys.flatMap((key) => row.cell(key) ?? []).at(-1) ?? '',
    completion: row.completion,
  }));
}

type Results = readonly { readonly name: string; readonly completion: Completion }[];

function completed(request: Type1Request, type: string, results: Results): string[] {
  const refused = results.filter(({ completion }) => completion !== cc.ok).map(({ name }) => name);
  return acknowledged(request, 'COMPLETED', refused.length > 0 ? [type, ...refused] : []);
}

function namesOf(request: Type1Request, operands: Operands): string {
  const { verb, keyword } = request.command;
  const names = operands.names(keyword);
  if (['LOC', 'UNL'].includes(verb) && names.join() === '*') throw badSyntax();
  return `NAME(${names.join()})`;
}

function plain(action: string): Handler {
  return async (request, member) => {
    const { keyword } = request.command;
    const operands = new Operands(request.command, keyword === 'TRAN' ? ['CLASS'] : []);
    const classes = operands.has('CLASS') ? ` CLASS(${operands.numbers('CLASS').join()})` : '';
    return completed(
      request,
      keyword,
      await update(request, member, keyword, `${namesOf(request, operands)}${classes} ${action}`),
    );
  };
}

const passedOn = ['DBALLOC', 'NODBALLOC', 'OPEN', 'NOOPEN', 'NOBACKOUT'];

function dataKeywords(request: Type1Request, operands: Operands, action: string): string {
  const switchesLog = ['DBR', 'DBD'].includes(request.command.verb) && !operands.has('NOFEOV');
  const options = [...passedOn.filter((option) => operands.has(option)), ...(switchesLog ? ['FEOV'] : [])];
  if (request.command.keyword === 'DATAGRP') options.push('ALLRSP');
  return [
    namesOf(request, operands),
    action,
    operands.has('ACCESS') ? `SET(ACCTYPE(${accessTypes[operands.values('ACCESS').join()] ?? ''}))` : '',
    options.length > 0 ? `OPTION(${options.join()})` : '',
  ].join(' ');
}

/** Through OM the database commands answer with their results, and not with "in progress". */
function onData(action: string): Handler {
  return async (request, member) => {
    const { verb, keyword } = request.command;
    const operands = new Operands(request.command, [...passedOn, 'ACCESS', 'NOFEOV', 'NOPFA', 'LOCAL', 'GLOBAL']);
    const results = await update(request, member, keyword, dataKeywords(request, operands, action));
    const unknown = results.filter(({ completion }) => completion === cc.notFound);
    if (unknown.length > 0 && unknown.length === results.length) {
      throw refusal(`DFS132 ALL ${keyword === 'AREA' ? 'AREA' : 'DATABASE'} PARAMETERS ARE INVALID`);
    }
    const message = (subject: string, rc: number) => `DFS0488I ${verb} COMMAND COMPLETED. ${subject} RC= ${rc}`;
    return [
      ...(unknown.length > 0 ? completed(request, keyword, unknown) : []),
      ...results
        .filter((result) => !unknown.includes(result))
        .map(({ name, completion }) =>
          message(`${keyword === 'AREA' ? 'AREA' : 'DBN'}= ${name}`, completion === cc.ok ? 0 : DATABASE_FAILURE),
        ),
      ...(operands.optional(keyword).includes('ALL') ? [message('KEYWORD ALL', 0)] : []),
    ];
  };
}

/** `/ASS TRAN A B TO CLASS 7`, or `/ASS NPRI 5 TO TRAN A B`. */
function assign(attribute: string): Handler {
  return async (request, member) => {
    const operands = new Operands(request.command, ['TRAN', attribute]);
    const value = operands.values(attribute).join();
    if (!/^\d+$/.test(value)) throw badSyntax();
    const keywords = `NAME(${operands.names('TRAN').join()}) SET(${attribute}(${value}))`;
    return completed(request, 'TRAN', await update(request, member, 'TRAN', keywords));
  };
}

export const resourceActions: Type1Handlers = {
  ...Object.fromEntries(
    Object.entries(type2Actions).map(([id, action]) => [
      id,
      / (DB|AREA|DATAGRP)$/.test(id) ? onData(action) : plain(action),
    ]),
  ),
  // /ASS CLASS is about regions, so a transaction's class is set with TRAN first.
  ...Object.fromEntries(assignable.map((name) => [name === 'CLASS' ? 'ASS TRAN' : `ASS ${name}`, assign(name)])),
};
