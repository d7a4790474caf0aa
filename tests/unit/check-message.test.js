import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkMessage } from '../../src/core/messages/check-message.ts';
import { INTEGER_RANGES, isList, membersOf } from '../../src/core/messages/fields.ts';
import { findProblem } from '../../src/core/messages/schema-check.ts';
import { MESSAGE_TYPES } from '../../src/core/messages/types.ts';

/** The same rules as a JSON schema, so that Ajv can give a second opinion. */
function schemaOf(field) {
  const members = membersOf(field);
  if (members) {
    const properties = Object.fromEntries(Object.entries(members).map(([name, member]) => [name, schemaOf(member)]));
    if (field === 'header') properties.seq = schemaOf('uint32');
    return { type: 'object', properties, additionalProperties: false };
  }
  if (isList(field)) {
    const [item, length] = field;
    return { type: 'array', items: schemaOf(item), ...(length && { minItems: length, maxItems: length }) };
  }
  const [minimum, maximum] = INTEGER_RANGES[field] ?? [];
  if (field === 'bytes') return { type: ['string', 'array'], items: schemaOf('uint8'), expected: 'base64 or bytes' };
  return (
    {
      string: { type: 'string' },
      bool: { type: 'boolean' },
      float64: { type: 'number' },
      float32: { type: 'number', minimum: -3.4e38, maximum: 3.4e38 },
    }[field] ?? { type: 'integer', minimum, maximum }
  );
}

const NUMBERS = [0, -1, -129, 256, 1.5, 2 ** 31, 2 ** 32, 1e39, -1e39, Number.NaN, Number.POSITIVE_INFINITY];
const anything = fc.constantFrom(...NUMBERS, '', null, true, [], [300], [1, 'x'], {}, { constructor: 1 });

function nearlyRight({ type, properties, items, minItems = 0, maxItems = 2 }) {
  let right = fc.constant({ string: 'ball', boolean: true }[type] ?? 2);
  if (items) right = fc.array(nearlyRight(items), { minLength: Math.max(0, minItems - 1), maxLength: maxItems + 1 });
  if (properties) {
    const members = Object.entries(properties).map(([name, member]) => [name, nearlyRight(member)]);
    right = fc.record(Object.fromEntries(members), { requiredKeys: [] });
  }
  return fc.oneof({ arbitrary: right, weight: 5 }, { arbitrary: anything, weight: 1 });
}

test.each(Object.entries(MESSAGE_TYPES))('%s is judged as Ajv judges it, in the same words', (type, fields) => {
  const schema = schemaOf(fields);
  const verdicts = new Set();
  const property = fc.property(nearlyRight(schema), (message) => {
    const problem = findProblem(schema, message, 'the message');
    verdicts.add(problem === undefined);
    expect(checkMessage(type, message)).toBe(problem);
  });
  fc.assert(property, { seed: 18, numRuns: 300 });
  expect(verdicts.size).toBe(2);
});
