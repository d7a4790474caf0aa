import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compiledValidators } from '../../scripts/compiled-commands.ts';
import { COMMAND_SCHEMAS } from '../../src/core/messages/command-schemas.ts';
import { validatorFor } from '../../src/core/messages/command-validators.ts';
import { problemIn } from '../../src/core/messages/schema-problem.ts';

const compiled = await import(`data:text/javascript,${encodeURIComponent(compiledValidators())}`);

const anything = fc.oneof(
  fc.constantFrom('', '🐱', 0, -1, 13, 1.5, 2e9, Number.NaN, null, undefined, true, [], [1], [1, 'x'], {}),
  fc.jsonValue({ maxDepth: 1 }),
);

function rightFor({ type, enum: options, properties, items }) {
  if (options) return options[0];
  if (properties) return Object.fromEntries(Object.entries(properties).map(([key, each]) => [key, rightFor(each)]));
  return items ? [rightFor(items), rightFor(items)] : ({ string: 'ball', boolean: true }[type] ?? 2);
}

/** A right value, or one with a single part replaced. */
function nearlyRight(schema) {
  const right = rightFor(schema);
  if (!schema.properties) return fc.oneof(fc.constant(right), anything);
  const spoilt = fc
    .tuple(fc.constantFrom(...Object.keys(right)), anything)
    .map(([key, value]) => ({ ...right, [key]: value }));
  return fc.oneof(fc.constant(right), anything, spoilt, spoilt);
}

test.each(Object.entries(COMMAND_SCHEMAS))('the app judges %s in the same words as Node', (name, schema) => {
  const verdicts = new Set();
  const property = fc.property(nearlyRight(schema), (value) => {
    const problem = problemIn(validatorFor(name), value, 'properties');
    verdicts.add(problem === undefined);
    expect(problemIn(compiled.validatorFor(name), value, 'properties')).toBe(problem);
  });
  fc.assert(property, { seed: 18, numRuns: 400 });
  expect(verdicts.size).toBe(2);
});
