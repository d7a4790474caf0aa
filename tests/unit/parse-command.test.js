import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { COMMAND } from '../../src/core/messages/constants.ts';
import { parseCommand } from '../../src/core/messages/parse-command.ts';

const parse = (name, properties) =>
  parseCommand(COMMAND[name], typeof properties === 'string' ? properties : JSON.stringify(properties));

describe('properties as real clients send them', () => {
  it('reads quoted numbers and booleans, fractions, short vectors, unknown keys and trailing newlines', () => {
    const text =
      '{"name":"dragon","draggable":"False","position":["300"," 10.5 "],"slot":"-1","colour":"red","audioFile":null}\n';
    expect(parse('LOAD_OBJECT', text).properties).toMatchObject({
      name: 'dragon',
      tag: 'PlayObject',
      draggable: false,
      position: [300, 10.5],
      scale: [100, 100, 100],
      slot: -1,
      audioFile: '',
    });
  });

  it.each([
    ['MOVE_OBJECT', { name: 'a', destination: [1, 2, 3] }, { name: 'a', moveTo: [1, 2, 3] }],
    ['CLEAR', 'the Answers\n', 'ANSWERS'],
    ['CLEAR', 'background', 'Background'],
    ['SIDEKICK_DO', '"flapwings"', 'FlapWings'],
    ['STORY_GO_TO_PAGE', ' 3\r\n', 3],
    ['SET_CORRECT', { correct: 'a' }, { correct: ['a'], incorrect: [] }],
    ['RESET', 'anything', undefined],
  ])('reads %s %j', (name, given, expected) => {
    expect(parse(name, given)).toEqual({ name, properties: expected });
  });
});

describe('a refusal names the field and the cause', () => {
  it.each([
    ['LOAD_OBJECT', '', /properties is empty/],
    ['LOAD_OBJECT', '{"name": ', /not valid JSON/],
    ['LOAD_OBJECT', '[1]', /must be a JSON object/],
    ['LOAD_OBJECT', {}, /name is required/],
    ['LOAD_OBJECT', { name: 'a', position: [1, 'far'] }, /position\[1\] must be a number, not "far"/],
    ['LOAD_OBJECT', { name: 'a', position: [1, null] }, /position\[1\] must be a number/],
    ['LOAD_OBJECT', { name: 'a', position: [1] }, /position must be a list of two or three numbers/],
    ['LOAD_OBJECT', '{"name":"a","scale":[1e999,1]}', /scale\[0\]/],
    ['LOAD_OBJECT', { name: 'a', draggable: 'maybe' }, /draggable must be true or false/],
    ['LOAD_OBJECT', { name: 'a', slot: 13 }, /slot must be .* limit of 12/],
    ['LOAD_OBJECT', { name: 'a', slot: 0 }, /slot must be a slot from 1/],
    ['LOAD_OBJECT', { name: 'é'.repeat(33_000) }, /limit of 64 KB/],
    ['LOAD_OBJECT', `{"name":"a","x":${'['.repeat(16)}${']'.repeat(16)}}`, /limit of 16 levels/],
    ['MOVE_OBJECT', { name: 'a' }, /moveTo is required/],
    ['CLEAR', 'everything', /Background, Foreground, PlayObject or ANSWERS/],
    ['STORY_GO_TO_PAGE', '1.5', /page number/],
  ])('%s, case %#', (name, given, cause) => {
    expect(parse(name, given)).toEqual({ command: name, cause: expect.stringMatching(cause) });
  });

  it('accepts nesting right up to the limit', () => {
    expect(parse('LOAD_OBJECT', `{"name":"a","x":${'['.repeat(15)}${']'.repeat(15)}}`).name).toBe('LOAD_OBJECT');
  });
});

it('gives a command or a short one-line refusal for any input', () => {
  const input = fc.oneof(fc.string({ unit: 'binary' }), fc.json());
  fc.assert(
    fc.property(fc.integer({ min: -2, max: 25 }), input, (command, properties) => {
      const result = parseCommand(command, properties);
      if ('cause' in result) expect(result.cause).toMatch(/^[^\n]{5,300}$/);
      else expect(COMMAND[result.name]).toBe(command);
    }),
    { seed: 1, numRuns: 2000 },
  );
});
