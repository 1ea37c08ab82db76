// Type-1 displays have words of their own for the statuses of the type-2 commands.

type Words = Readonly<Record<string, string>>;

function translated(status: readonly string[], words: Words): string[] {
  return [...new Set(status.flatMap((name) => words[name.startsWith('NOTINIT') ? 'NOTINIT' : name] ?? []))];
}

export function transactionWords(status: readonly string[]): string[] {
  const stopped = status.includes('STOQ') && status.includes('STOSCHD');
  return translated(status, {
    ...{ STOQ: stopped ? 'STOPPED' : 'PUR', STOSCHD: stopped ? 'STOPPED' : 'PSTOPPED' },
    ...{ LCK: 'LOCK', USTO: 'USTOPPED', SUSPEND: 'SPND', TRACE: 'TRA' },
  });
}

export function programWords(status: readonly string[]): string[] {
  return translated(status, {
    STOSCHD: 'STOPPED',
    LOCK: 'LOCK',
    'DB-NOTAVL': 'DB-STOPD',
    NOTINIT: 'NOTINIT',
    TRACE: 'TRA',
  });
}

export function dataWords(status: readonly string[]): string[] {
  const same = ['STOPPED', 'LOCK', 'NOTOPEN', 'NOTINIT', 'ALLOCS', 'OLR', 'QUIESCED', 'PREOPEN', 'VSO'];
  return translated(status, {
    ...Object.fromEntries(same.map((word) => [word, word])),
    ...{ STOACC: 'STOPPED', STOSCHD: 'STOPPED', STOUPDS: 'INQONLY' },
  });
}
