import { describe, expect, it } from 'vitest';
import { checkCommand } from '../check';
import { parseCommand } from '../parse';
import { fieldsOf } from '../wizard/steps';
import { findCommandSpec, resources } from '.';
import { type1Verbs } from './type-1';

const repeated = (items) => items.filter((item, index) => items.indexOf(item) !== index);

describe.each(resources)('$plural', (resource) => {
  const update = resource.commands.find(({ verb }) => verb === 'UPD');

  it('has columns that are distinct and show real attributes', () => {
    expect(repeated(resource.columns.map(({ id }) => id))).toEqual([]);
    const names = resource.attributes.map(({ name }) => name);
    expect(resource.columns.filter(({ attribute }) => attribute && !names.includes(attribute))).toEqual([]);
  });

  it('has examples that pass the checker', () => {
    for (const spec of resource.commands) {
      for (const text of spec.examples) {
        expect([text, checkCommand(text)]).toEqual([text, []]);
        expect(findCommandSpec(parseCommand(text).command)).toBe(spec);
      }
    }
  });

  it('sets and clears statuses with commands that exist', () => {
    for (const action of resource.statuses.flatMap(({ setBy, clearedBy }) => [setBy, clearedBy]).filter(Boolean)) {
      const words = action.reduceRight((inner, word) => `${word}(${inner})`);
      expect(
        checkCommand(`UPD ${update.resource} ${update.variant ? `TYPE(${update.variant})` : ''} NAME(A) ${words}`),
      ).toEqual([]);
    }
  });

  it('has rules that can apply', () => {
    for (const spec of resource.commands) {
      const ids = fieldsOf(spec).flatMap(({ id, parent }) => [id, parent]);
      const paths = spec.rules
        .flatMap((rule) => [rule.when ?? [], rule.any ?? []].flat())
        .map(({ path }) => path.join('.'));
      expect(paths.filter((path) => !ids.includes(path))).toEqual([]);
    }
  });
});

it('tells type-1 verbs apart by three letters', () =>
  expect(repeated(type1Verbs.map(({ short }) => short))).toEqual([]));
