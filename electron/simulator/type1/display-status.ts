import { type1Keyword } from '@shared/commands/catalogue/type-1';
import { fromOm, Rejection } from '../om/verdicts';
import { databaseStatus, programStatus, transactionStatus } from '../rules/status';
import type { Member } from '../state/member';
import type { PlexState } from '../state/plex-state';
import type { Resource } from '../state/resource';
import type { TableName } from '../state/stored-plex';
import { queuedTransactions } from '../workload/scheduling';
import { Operands } from './operands';
import { dataWords, programWords, transactionWords } from './status-words';
import { line, upTo, type Lines, type Type1Handlers, type Type1Request } from './terminal';

interface Block {
  readonly keyword: string;
  readonly heading: string;
  readonly tables: readonly TableName[];
  readonly words: (plex: PlexState, member: Member, resource: Resource) => readonly string[];
  readonly line: (resource: Resource, status: string) => string;
}

const nameAndStatus = (resource: Resource, status: string) => line([1, resource.name], [11, status]);
const unremarkable = ['ALLOCS', 'PREOPEN', 'VSO'];

const blocks: readonly Block[] = [
  {
    ...{ keyword: 'TRAN', heading: '**TRAN****PSBNAME', tables: ['TRAN'] },
    words: (plex, member, transaction) => transactionWords(transactionStatus(plex, member, transaction)),
    line: (transaction, status) => line([1, transaction.name], [11, transaction.get('PGM')], [21, status]),
  },
  {
    ...{ keyword: 'DB', heading: '**DATABASE**', tables: ['DB', 'AREA'] },
    words: (plex, member, data) =>
      dataWords(databaseStatus(plex, member, data)).filter((word) => !unremarkable.includes(word)),
    line: (data, status) =>
      data.get('type') === 'AREA' ? line([1, `-${data.name}`], [13, status]) : nameAndStatus(data, status),
  },
  {
    ...{ keyword: 'PGM', heading: '**PROGRAM***', tables: ['PGM'], line: nameAndStatus },
    words: (_, member, program) => programWords(programStatus(member, program)),
  },
  {
    ...{ keyword: 'CLASS', heading: '**CLASS*****', tables: ['CLASS'] },
    words: () => ['STOPPED'],
    line: ({ name }, status) => line(upTo(4, name), [12, status]),
  },
  {
    ...{ keyword: 'RTC', heading: '**RTCODE****', tables: ['RTC'], line: nameAndStatus },
    words: (_, __, routingCode) => (routingCode.has('STOQ') ? ['STOPPED'] : []),
  },
  {
    ...{ keyword: 'LINK', heading: '**LINK******', tables: ['MSLINK'] },
    words: (_, __, link) => link.list('status').map((word) => (word === 'STOCOMM' ? 'PSTOP' : word)),
    line: (link, status) => line(upTo(4, link.get('number')), [12, status]),
  },
];

function* blockLines(block: Block, plex: PlexState, member: Member): Lines {
  yield block.heading;
  let isEmpty = true;
  for (const table of block.tables) {
    for (const resource of member.table(table).all()) {
      const words = block.words(plex, member, resource);
      isEmpty &&= words.length === 0;
      yield words.length > 0 ? block.line(resource, words.join(', ')) : undefined;
    }
  }
  if (isEmpty) yield 'STATUS UNRESTRICTED';
}

function* statuses({ plex, command }: Type1Request, member: Member): Lines {
  const wanted = command.operands.map(type1Keyword);
  const unknown = wanted.find((keyword) => !blocks.some((block) => block.keyword === keyword));
  if (unknown) throw new Rejection(fromOm.notModelled(`/DIS STATUS ${unknown}`));
  for (const block of blocks)
    if (wanted.length === 0 || wanted.includes(block.keyword)) yield* blockLines(block, plex, member);
}

function* queues({ command }: Type1Request, member: Member): Lines {
  const operands = new Operands(command, ['TRAN', 'CLASS', 'PRIORITY']);
  const within = (keyword: string, value: string) => {
    const values = operands.optional(keyword);
    return values.length === 0 || values.includes('ALL') || values.some((each) => Number(each) === Number(value));
  };
  const waiting = queuedTransactions(member)
    .filter((transaction) => within('CLASS', transaction.get('CLASS')) && within('PRIORITY', transaction.get('CPRI')))
    .sort((left, right) => left.number('CLASS') - right.number('CLASS') || right.number('CPRI') - left.number('CPRI'));
  if (command.operands.length === 0) {
    const distinct = (field: string) => new Set(waiting.map((transaction) => transaction.get(field))).size;
    const messages = waiting.reduce((sum, { name }) => sum + member.queued(name), 0);
    yield 'CLS CT  PTY CT  MSG CT TRAN CT';
    yield line(upTo(6, distinct('CLASS')), upTo(14, distinct('CPRI')), upTo(22, messages), upTo(30, waiting.length));
    return;
  }
  yield 'CLS     PTY     MSG CT TRAN     PSBNAME';
  for (const each of waiting) {
    yield line(
      upTo(3, each.get('CLASS')),
      upTo(12, each.get('CPRI')),
      upTo(21, member.queued(each.name)),
      [24, each.name],
      [33, each.get('PGM')],
    );
  }
  if (waiting.length === 0) yield '*NO QUEUES*';
}

export const statusDisplays: Type1Handlers = { 'DIS STATUS': statuses, 'DIS Q': queues };
