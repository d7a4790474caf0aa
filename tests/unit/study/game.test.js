import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { profileOf } from '../../../src/platform/study/child-profile.ts';
import { checkOf, gameOf } from '../../support/content-rig.js';
import { gameRig } from '../../support/game-rig.js';
import { fakeJournal } from '../../support/node-rig.js';
import { rosterLog } from '../../support/roster.js';

const PLAN = { conditions: ['warm', 'warmer', 'wait list'], phases: ['post'] };

describe('a child on the roster', () => {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => void vi.useRealTimers());

  async function play(log, { sessionLevel, choose, ...options } = {}) {
    const child = { ...profileOf(log.roster, 'p1').profile, sessionLevel };
    const game = await gameRig({ participant: 'p1', session: 2, child, ...options });
    await game.control('START');
    await game.playThrough(choose);
    return game;
  }

  const scripts = {
    'session-general.txt': [
      '**warm\tROBOT\tDO\tWarm, [name].',
      '**WARMER,wait_list\tROBOT\tDO\tOther.',
      '**post ROBOT DO Your [Toy]!',
      'ADD STORY_INTROS intros.txt',
      'ROBOT STORY_INTRO',
    ].join('\n'),
    'intros.txt': '**warm\tDear one.\n**warmer, wait list\tChild.',
  };

  test.each([
    [{ condition: 'warm', name: 'Sam' }, ['Warm, [child-name].', 'Dear one.']],
    [{ condition: 'warmer' }, ['Other.', 'Child.']],
    [{ condition: 'wait list', phase: 'post', toy: 'kite' }, ['Other.', 'Your kite!', 'Child.']],
  ])('gets the lines of their condition and phase, with their values: %j', async (cells, lines) => {
    expect((await play(rosterLog(PLAN).put('p1', cells), { scripts })).lines()).toEqual(lines);
  });

  test('still gets the lines of a condition that has been renamed', async () => {
    const log = rosterLog(PLAN).put('p1', { condition: 'warm' });
    log.make([{ kind: 'rename', column: 'condition', from: 'warm', to: 'kind' }]);
    expect((await play(log, { scripts })).lines()).toEqual(['Warm, [child-name].', 'Dear one.']);
  });

  test('starts at its level, and follows what the adult sets, holds and chooses', async () => {
    const [log, journal] = [rosterLog().put('p1', { level: '3' }), fakeJournal()];
    let session = 1;
    const next = async (options) => (await play(log, { journal, session: ++session, ...options })).recorded('story');
    const levelOf = async (options) => (await next(options)).map(({ level, levelFrom }) => `${level} ${levelFrom}`)[0];
    expect(await levelOf()).toBe('3 roster');
    expect(await levelOf({ sessionLevel: 9 })).toBe('9 url');
    expect(await levelOf()).toBe('4 undefined');
    log.put('p1', { hold_level: 'yes' });
    expect(await levelOf()).toBe('4 held');
    log.put('p1', { hold_level: '' }).make([{ kind: 'level', participant: 'p1', level: 1 }]);
    expect(await levelOf()).toBe('1 adult');
    const lastTold = journal.records.findLast(({ kind }) => kind === 'story').story;
    log.make([{ kind: 'stories', participant: 'p1', stories: [lastTold] }]);
    expect(await next()).toMatchObject([{ level: 2, story: lastTold, storyChoice: expect.any(String) }, {}]);
    expect((await next()).filter(({ storyChoice }) => storyChoice)).toEqual([]);
  });
});

describe('the check', () => {
  const files = {
    'scripts/session-general.txt': [
      'OPAL LOAD_OBJECT {"name": "cat"}',
      '**warm\tOPAL\tSET_CORRECT\t{"correct": ["cat"]}',
      '**cold\tOPAL\tSET_CORRECT\t{"correct": ["dog"]}',
      '**wam\tROBOT\tDO\tHi.',
      '**warm,cold\tWAIT\tCORRECT_INCORRECT\t5',
    ].join('\n'),
  };

  test('plays every condition, and says in which a fault lies', async () => {
    expect((await checkOf(files)).errors).toEqual([
      expect.stringMatching(/line 3: The right answer "dog".*\(for cold\)$/),
    ]);
  });

  test('given the study, names a tag that it does not have', async () => {
    const { warnings } = await checkOf(files, { conditions: ['warm', 'cold'], phases: [] });
    expect(warnings).toContainEqual(expect.stringMatching(/line 4: "wam" is no condition or phase.*Did you mean warm/));
  });

  test.each(['**warm', '**\tROBOT\tDO\tHi', '**warm Hello'])('refuses the line %j', async (line) => {
    expect((await gameOf({ 'scripts/session-general.txt': line })).errors).toEqual([
      expect.stringContaining('line 1: ** needs a condition'),
    ]);
  });
});
