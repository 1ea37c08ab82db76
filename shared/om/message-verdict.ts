export type Verdict = 'ok' | 'warning' | 'partial' | 'failed';

/** DFS messages by which IMS turns a command down. */
const refusals = new Set([9, 105, 107, 108, 110, 121, 122, 127, 128, 130, 132, 163, 179, 181, 661, 5060]);
/** DFS messages that frame output or report normal progress. */
const routine = new Set([0, 58, 488, 551, 552, 569, 994, 996, 2970, 2974, 3197, 4444, 4445]);

const MESSAGE_ID = /^\s*(?:[\d.:]{8} +\w+ +)?(?:[*+]\d* ?)?DFS(\d{3,4})([A-Z]?)\s/;
const OPTIONS = /^(TO|CLASS|LOCAL|GLOBAL|ACCESS|NOFEOV|NOPFA|NOBACKOUT|(NO)?DBALLOC|(NO)?OPEN|QCNT)$/;

const wordsOf = (text: string) => text.toUpperCase().match(/[^\s,.=/]+/g) ?? [];

/** The names after the verb and keyword of a type-1 command. */
function namesIn(input: string): readonly string[] {
  const operands = wordsOf(input).slice(2);
  const end = operands.findIndex((word) => OPTIONS.test(word));
  return end < 0 ? operands : operands.slice(0, end);
}

/** What one member's type-1 output says. IMS can refuse a command in text while OM's return code is zero. */
export function verdictOfMessages(lines: readonly string[], input: string): Verdict {
  const rejected = new Set<string>();
  let refused = false;
  let completed = false;
  let excepted = false;
  let doubtful = false;

  for (const line of lines) {
    const [, number, suffix] = MESSAGE_ID.exec(`${line} `) ?? [];
    const exceptions = /\bCOMMAND (?:COMPLETED|IN PROGRESS) +EXCEPT\b(.*)/.exec(line)?.[1];
    const invalid = /(?:^|\s)(\S+) +IS INVALID\s*$/.exec(line)?.[1];
    const code = Number(number) === 488 ? /\bRC= *(\d+)/.exec(line)?.[1] : undefined;

    if (refusals.has(Number(number)) || suffix === 'E' || Number(code) > 0) refused = true;
    else if (exceptions !== undefined || invalid !== undefined) {
      excepted = true;
      for (const word of wordsOf(exceptions ?? invalid ?? '')) rejected.add(word);
    } else if (/COMMAND COMPLETED/.test(line)) completed = true;
    else if (line.includes('GENERIC RESOURCES NOT FOUND')) doubtful = true;
    else if (number !== undefined && !routine.has(Number(number))) doubtful = true;
  }

  if (excepted) {
    const names = namesIn(input);
    return names.length > 0 && names.every((name) => rejected.has(name)) ? 'failed' : 'partial';
  }
  if (refused) return completed ? 'partial' : 'failed';
  return doubtful ? 'warning' : 'ok';
}
