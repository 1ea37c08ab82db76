import { comparisons } from './catalogue/keywords';
import type { KeywordSpec, ValueSpec } from './catalogue/types';
import { problem, softened, type CommandProblem } from './problem';
import { listed, quoted, unknownWord } from './suggest';
import type { KeywordNode, Word } from './syntax';
import { hasWildcard } from './wildcards';

type Value<Kind> = Extract<ValueSpec, { kind: Kind }>;

/** What a keyword takes, in words that fit after "takes". */
export function describeValue(value: ValueSpec): string {
  switch (value.kind) {
    case 'name':
      return `${value.many ? 'names' : 'one name'} of up to ${value.maxLength} characters${value.wildcards ? ', with * and % as wildcards' : ''}`;
    case 'choice':
      return `${value.many ? 'any of ' : ''}${listed(value.choices.map((choice) => choice.value))}`;
    case 'number':
      return `${value.many ? 'numbers' : 'a number'} from ${value.min} to ${value.max}${value.also ? `, or ${value.also.join(', ')}` : ''}`;
    case 'comparison':
      return `${listed(comparisons.map((choice) => choice.value))}, then a number from ${value.min} to ${value.max}`;
    case 'text':
      return `text of up to ${value.maxLength} characters`;
    case 'keywords':
      return 'keywords, each with its value in parentheses';
  }
}

const takes = ({ name, value }: KeywordSpec) => `${name} takes ${describeValue(value)}.`;

function checkName(word: Word, spec: KeywordSpec, value: Value<'name'>): CommandProblem | undefined {
  const bad = (why: string, remedy = takes(spec)) => problem('bad-value', word, `${quoted(word.text)} ${why}.`, remedy);
  if (word.text.replaceAll('*', '').length > value.maxLength)
    return bad(`is longer than ${value.maxLength} characters`);
  if (!value.wildcards && hasWildcard(word.text)) {
    return softened(
      bad(`has a wildcard, which ${spec.name} does not take here`, 'Write the name in full.'),
      value.many || !spec.required,
    );
  }
  if (value.letterFirst && /^\d/.test(word.text)) return bad('begins with a digit', 'Begin it with a letter.');
  if (/^[A-Z0-9#$@_*%]+$/.test(word.text)) return undefined;
  const odd = bad('has a character that IMS names do not', 'Use A to Z, 0 to 9, #, $ and @.');
  return softened(odd, value.of !== 'TRAN' || !/[/.-]/.test(word.text));
}

function checkNumber(word: Word, spec: KeywordSpec, range: Pick<Value<'number'>, 'min' | 'max' | 'also'>) {
  if (!/^\d+$/.test(word.text))
    return problem('bad-value', word, `${quoted(word.text)} is not a whole number.`, takes(spec));
  const number = Number(word.text);
  if ((number >= range.min && number <= range.max) || range.also?.includes(number)) return undefined;
  return problem('bad-value', word, `${quoted(word.text)} is out of range for ${spec.name}.`, takes(spec));
}

function checkChoice(word: Word, node: KeywordNode, { choices }: Value<'choice'>): CommandProblem | undefined {
  const name = node.name.text;
  const choice = choices.find(({ value }) => value === word.text);
  if (!choice) {
    const known = choices.map(({ value }) => value);
    return softened(
      unknownWord('bad-value', word, `a value of ${name}`, known),
      choices.some((each) => each.unconfirmed),
    );
  }
  if (!choice.alone || node.values.every(({ text }) => text === word.text)) return undefined;
  return softened(
    problem('conflict', word, `${name}(${word.text}) stands alone.`, `Remove the other values of ${name}.`),
    true,
  );
}

function checkComparison(node: KeywordNode, spec: KeywordSpec, value: Value<'comparison'>) {
  const [operator, number, surplus] = node.values;
  if (!operator || !number || surplus) {
    return problem(
      'bad-value',
      node,
      `${spec.name} needs an operator and a number.`,
      `Write it like ${spec.name}(GT,${value.min}).`,
    );
  }
  const operators = comparisons.map((choice) => choice.value);
  if (!operators.includes(operator.text)) return unknownWord('bad-value', operator, 'an operator', operators);
  if (spec.name === 'QCNT' && operator.text === 'LT' && Number(number.text) === 1) {
    return problem(
      'bad-value',
      node,
      `IMS does not take ${spec.name}(LT,1).`,
      'Use another operator or a larger number.',
    );
  }
  return checkNumber(number, spec, value);
}

function checkWord(word: Word, node: KeywordNode, spec: KeywordSpec): CommandProblem | undefined {
  const { value } = spec;
  if (value.kind === 'name') return checkName(word, spec, value);
  if (value.kind === 'number') return checkNumber(word, spec, value);
  if (value.kind === 'choice') return checkChoice(word, node, value);
  if (value.kind !== 'text' || word.text.length <= value.maxLength) return undefined;
  return problem('bad-value', word, `The text has ${word.text.length} characters.`, takes(spec));
}

/** The values of a keyword that holds no keywords of its own. */
export function checkValues(node: KeywordNode, spec: KeywordSpec): readonly CommandProblem[] {
  const [inner] = node.keywords;
  if (inner)
    return [problem('bad-value', inner, `${quoted(inner.name.text)}() cannot be inside ${spec.name}().`, takes(spec))];
  if (node.values.length === 0) return [problem('missing-value', node, `${spec.name} has no value.`, takes(spec))];
  const { value } = spec;
  if (value.kind === 'comparison') return [checkComparison(node, spec, value)].flatMap((found) => found ?? []);
  const second = node.values[1];
  if (second && 'many' in value && !value.many) {
    return [
      problem(
        'bad-value',
        { from: second.from, to: node.inside.to },
        `${spec.name} has more than one value.`,
        takes(spec),
      ),
    ];
  }
  return node.values.flatMap((word) => checkWord(word, node, spec) ?? []);
}
