import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseInstruction, parseScript } from '../../../src/activities/stories/scripts/script.ts';
import { meaningfulLines } from '../../../src/formats/files/text.ts';
import { Problems } from '../../../src/formats/problems.ts';
import { gameOf } from '../../support/content-rig.js';

describe('a line', () => {
  test.each([
    ['ADD\tINCORRECT_RESPONSES\tno.txt', { op: 'add', list: 'INCORRECT_RESPONSES', file: 'no.txt' }],
    ['add correct_response my lines.txt # why', { op: 'add', list: 'CORRECT_RESPONSES', file: 'my lines.txt' }],
    ['SET\t\tMAX_GAME_TIME\t1.5\t\t', { op: 'set', name: 'MAX_GAME_TIME', value: 1.5 }],
    ['ROBOT DO "We are #1 <wave,b>"', { op: 'say', text: '"We are #1 <wave,b>"' }],
    ['ROBOT\tDO\t', { op: 'say', text: '' }],
    ['Robot Story_Intro', { op: 'sayFrom', list: 'STORY_INTROS' }],
    ['OPAL\tHIGHLIGHT\tscene0', { op: 'opal', command: 'HIGHLIGHT_OBJECT', properties: 'scene0' }],
    ['OPAL\tUNFADE_SCREEN', { op: 'opal', command: 'UNFADE_SCREEN', properties: '' }],
    ['OPAL LOAD_ANSWERS a.png, b c.png,', { op: 'loadAnswers', answers: ['a.png', 'b c.png'] }],
    ['QUESTION tom 2', { op: 'question', type: 'ToM', number: 2 }],
    ['WAIT order 45', { op: 'wait', event: 'ORDER', seconds: 45 }],
    ['REPEAT max_stories one.txt', { op: 'repeat', times: 'MAX_STORIES', file: 'one.txt' }],
    ['STORY setup', { op: 'pickStory' }],
    ['STORY # tell it', { op: 'story' }],
  ])('%j', (text, instruction) => {
    expect(parseInstruction(text)).toEqual(instruction);
  });

  test.each([
    ['WAITS START 5', 'Did you mean WAIT?'],
    ['OPAL HIGHLITE scene0', 'is not an OPAL command'],
    ['OPAL LOAD_OBJECT {"name": ', 'not valid JSON'],
    ['PAUSE soon', 'must be a number, not "soon"'],
    ['PAUSE 1 2', '"2" is one field too many'],
    ['SET DEMO_LEVEL 11', 'from 1 to 10'],
    ['REPEAT 2', 'needs the name of a file'],
  ])('%j is refused', (text, cause) => {
    expect(() => parseInstruction(text)).toThrow(cause);
  });
});

test('every line of any script becomes an instruction or an error', () => {
  const word = fc.oneof(
    fc.constantFrom('OPAL', 'WAIT', 'START', 'SET', 'REPEAT', '3', '\n', '#', 'ROBOT DO'),
    fc.string(),
  );
  const property = fc.property(fc.array(word), (words) => {
    const [text, problems] = [words.join(' '), new Problems()];
    const numbers = [...parseScript('a.txt', text, problems).map(({ place }) => place), ...problems.all].map(
      ({ line }) => line,
    );
    expect(numbers.sort((a, b) => a - b)).toEqual(meaningfulLines(text).map(({ number }) => number));
  });
  fc.assert(property, { seed: 1 });
});

describe('a session', () => {
  test('is its own script, else the general one, and the lab’s general one wins over a bundled first', async () => {
    const files = { 'scripts/Session-3.TXT': 'PAUSE 3', 'scripts/session-general.txt': 'PAUSE 1' };
    expect((await gameOf(files, 3)).main).toBe('session-3.txt');
    expect((await gameOf(files, 1)).main).toBe('session-general.txt');
  });

  test('names the line that asks for a missing file', async () => {
    const { errors } = await gameOf({ 'scripts/session-2.txt': '\nREPEAT 1 goodby.txt' });
    expect(errors).toEqual([
      'scripts/session-2.txt, line 2: There is no script file named "goodby.txt". Did you mean goodbye.txt?',
    ]);
  });

  test('may include scripts 16 deep, and never in a cycle', async () => {
    const chain = (depth) =>
      Object.fromEntries(
        Array.from({ length: depth }, (_, index) => [
          `scripts/${index === 0 ? 'session-2' : `s${index}`}.txt`,
          index + 1 < depth ? `REPEAT 1 s${index + 1}.txt` : 'PAUSE 1',
        ]),
      );
    expect((await gameOf(chain(16))).errors).toEqual([]);
    expect((await gameOf(chain(17))).errors).toEqual([expect.stringContaining('limit of 16')]);
    const { errors } = await gameOf({ ...chain(2), 'scripts/s1.txt': 'REPEAT 1 session-2.txt' });
    expect(errors).toEqual([expect.stringContaining('session-2.txt → s1.txt → session-2.txt')]);
  });
});

describe('ss_config.json', () => {
  const withConfig = (config, files = {}) => gameOf({ 'src/ss_config.json': JSON.stringify(config), ...files });

  test('gives folders from src/, and the threshold', async () => {
    const config = { script_path: '../lab/', session_script_path: 'days/', percent_correct_to_level: '0.5' };
    const game = await withConfig(config, { 'lab/days/session-2.txt': 'PAUSE 1' });
    expect(game).toMatchObject({ main: 'session-2.txt', threshold: 0.5, errors: [], warnings: [] });
  });

  test('never leads out of the folder', async () => {
    expect((await withConfig({ script_path: '../../elsewhere/' })).warnings).toEqual([
      expect.stringContaining('leaves'),
    ]);
  });

  test.each([75, null, true])('refuses the threshold %j', async (value) => {
    expect((await withConfig({ percent_correct_to_level: value })).errors).toEqual([
      expect.stringContaining('from 0 to 1'),
    ]);
  });

  test('that is not JSON is an error', async () => {
    expect((await gameOf({ 'ss_config.json': '{,}' })).errors).toEqual([
      expect.stringMatching(/^ss_config.json, line 1: /),
    ]);
  });
});
