import { expect, it } from 'vitest';
import { simulated } from '../../../electron/simulator/testing/simulated';
import { commandSpecs } from '../catalogue';
import { samplesOf, validChoicesWith } from '../testing/valid-choices';
import { textFrom } from './choices';
import { fieldsOf } from './steps';

it.each(commandSpecs)('the simulator runs $id with every value of every field', { timeout: 120_000 }, async (spec) => {
  const { send } = simulated();
  const texts = fieldsOf(spec).flatMap((field) =>
    samplesOf(field).map((value) => {
      const choices = validChoicesWith(spec, field, value);
      expect(choices, `a valid command with ${field.id} ${value}`).toBeDefined();
      return textFrom(spec, choices);
    }),
  );
  const refused = [];
  for (const text of new Set([...spec.examples, ...texts])) {
    const { whole, rc, reasonText, errors } = await send(text);
    const causes = [reasonText, ...errors.map((error) => error.text)].join(' ');
    if (!whole || /^02000008|^02000014/.test(rc) || /not model/i.test(causes)) refused.push(`${text}: ${rc} ${causes}`);
  }
  expect(refused).toEqual([]);
});
