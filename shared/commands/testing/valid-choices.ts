import { problemsOf, choicesFrom } from '../wizard/choices';
import { fieldsOf } from '../wizard/steps';

/** Every value worth trying in a field. */
export function samplesOf({ value }) {
  if (value.kind === 'choice') return value.choices.map((choice) => choice.value);
  if (value.kind === 'number') return [value.min, value.max, ...(value.also ?? [])].map(String);
  if (value.kind === 'comparison') return [`GT,${value.min}`, 'EQ,7'];
  return value.kind === 'text' ? ['Some (nested) text'] : ['X1'];
}

/** Choices that hold this value and break no rule, found by starting from an example and adding what it needs. */
export function validChoicesWith(spec, field, value) {
  const fields = fieldsOf(spec);
  const examples = spec.examples.map((text) => choicesFrom(text).choices);
  const required = Object.fromEntries(
    Object.entries(examples[0]).filter(([id]) => fields.some((each) => each.id === id && each.required)),
  );
  const valid = (choices) => problemsOf(spec, choices).length === 0;
  const starts = [required, ...examples].map((start) => ({ ...start, [field.id]: value }));
  const withOneMore = (start) =>
    fields
      .filter((other) => other.id !== field.id)
      .flatMap((other) => samplesOf(other).map((sample) => ({ ...start, [other.id]: sample })));
  return (
    starts.find(valid) ??
    starts.flatMap(withOneMore).find(valid) ??
    withOneMore(starts[0]).flatMap(withOneMore).find(valid)
  );
}
