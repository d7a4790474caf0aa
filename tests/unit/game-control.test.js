import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { GAME_TOPICS, SAR, STAGE_HIDDEN } from '../../src/core/messages/topics.ts';
import { start as startManager } from '../../src/ros-nodes/manager/index.ts';
import { gameRig, LINE_MS } from '../support/game-rig.js';
import { fakeJournal } from '../support/node-rig.js';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const LISTS = {
  CORRECT_RESPONSES: 'right',
  INCORRECT_RESPONSES: 'wrong',
  ANSWER_FEEDBACK: 'shown',
  START_RESPONSES: 'go',
  NO_RESPONSES: 'later',
  TIMEOUT_CLOSINGS: 'time is up',
  MAX_STORIES_REACHED: 'no more',
  ORDER_PROMPTS: 'sort them',
};

const question = (who, type = 'emotion') => `
  QUESTION ${type} 1
  OPAL LOAD_ANSWERS answers/${who}_sad.png, answers/${who}_mad.png
  OPAL SET_CORRECT {"correct": ["${who}_sad"], "incorrect": ["${who}_mad"]}
  ROBOT DO ${who}?
  WAIT CORRECT_INCORRECT 10
  OPAL CLEAR ANSWERS`;

const BUTTONS = `
  OPAL LOAD_OBJECT {"name": "start_button", "slot": 1}
  OPAL LOAD_OBJECT {"name": "no_button", "slot": 2}`;

/** A game that has loaded `script`, with one known line in each list. */
function loaded(script, { scripts, ...options } = {}) {
  const adds = Object.keys(LISTS).map((list) => `ADD ${list} ${list}.txt`);
  const lists = Object.fromEntries(Object.entries(LISTS).map(([list, line]) => [`${list}.txt`, line]));
  return gameRig({ scripts: { 'demo.txt': [...adds, script].join('\n'), ...lists, ...scripts }, ...options });
}

async function started(script, options) {
  const game = await loaded(script, options);
  await game.control('START');
  return game;
}

const outcomes = (game) =>
  game.recorded('answer').map(({ response, outcome, attempt }) => `${attempt} ${response} ${outcome}`);

describe('answering', () => {
  it('a right answer is stored, praised, shown for two seconds, and hidden', async () => {
    const game = await started(question('ann'));
    await game.wait(LINE_MS + 700);
    await game.press('ann_sad');
    expect(game.recorded('answer')).toMatchObject([
      { questionType: 'emotion', target: 'sad', response: 'sad', responseMs: 1200 },
    ]);
    await game.wait(2 * LINE_MS + 1999);
    expect(game.commands().at(-1)).toBe('SHOW_CORRECT');
    await game.wait(10);
    expect(game.commands().slice(-2)).toEqual(['HIDE_CORRECT', 'CLEAR']);
    expect(game.lines()).toEqual(['ann?', 'right', 'shown']);
    expect(game.states()).toEqual(['READY', 'START', 'IN_PROGRESS', 'END']);
  });

  it('feedback waits until the answer is stored', async () => {
    const game = await started(question('ann'));
    let finishStoring;
    game.context.memory.record = () => new Promise((resolve) => (finishStoring = resolve));
    await game.press('ann_sad');
    await game.wait(3000);
    expect(game.lines()).toEqual(['ann?']);
    finishStoring();
    await game.wait(0);
    expect(game.lines()).toEqual(['ann?', 'right']);
  });

  it('wrong answers get their own list, and at the maximum the answer is shown', async () => {
    const game = await started(question('ann'));
    const performance = await game.playThrough((_right, wrong) => wrong);
    expect(game.lines()).toEqual(['ann?', 'wrong', 'wrong', 'shown']);
    expect(outcomes(game)).toEqual(['1 mad incorrect', '2 mad incorrect']);
    expect(performance).toEqual({ 'child-emotion-question-accuracy': 0 });
  });

  it('the first press while the robot asks counts once it has finished, and a second one meanwhile does not', async () => {
    const game = await started(question('ann'));
    await game.press('ann_mad');
    await game.press('ann_sad');
    expect(outcomes(game)).toEqual([]);
    await game.wait(5000);
    expect(outcomes(game)).toEqual(['1 mad incorrect']);
  });

  it('a late press from the question before, or any action but a press, does not count', async () => {
    const game = await started(question('ann') + question('bo'));
    await game.press('ann_sad');
    await game.until(() => game.lines().includes('bo?'));
    game.bus.publish(SAR.action, { action: 'press', objectName: 'ann_sad', message: 'CORRECT' });
    game.bus.publish(SAR.action, { action: 'pancomplete', objectName: 'bo_sad', message: 'CORRECT' });
    await game.wait(5000);
    expect(outcomes(game)).toHaveLength(1);
  });

  it('accuracy is right presses over all presses, for each type that was answered', async () => {
    const game = await started(
      [1, 2, 3, 4].map((number) => question(`kid${number}`, 'order')).join('') + question('bo', 'ToM'),
    );
    const missed = () => game.recorded('answer').at(-1)?.outcome === 'incorrect';
    const performance = await game.playThrough((right, wrong) =>
      /[12]/.test(right.name) && !missed() ? wrong : right,
    );
    expect(performance).toEqual({ 'child-order-question-accuracy': 4 / 6, 'child-tom-question-accuracy': 1 });
  });

  it('NO is answered, and at the maximum leaves the REPEAT', async () => {
    const game = await started('REPEAT 3 round.txt\nROBOT DO bye', {
      scripts: { 'round.txt': `${BUTTONS}\nWAIT START 60\nROBOT DO story` },
    });
    for (const name of ['start_button', 'no_button', 'no_button']) {
      await game.press(name);
      await game.wait(3000);
    }
    expect(game.lines()).toEqual(['go', 'story', 'later', 'later', 'bye']);
    expect(game.heard(GAME_TOPICS.state).at(-1)).toMatchObject({ state: 4, performance: '{}' });
  });
});

describe('the robot', () => {
  it('counts as idle only after a busy report or a second, and is waited for 30 s at most', async () => {
    const game = await started('ROBOT DO one\nROBOT DO\nROBOT DO two\nROBOT DO three\nROBOT DO four', {
      hasRobot: false,
    });
    game.robotSays(false);
    await game.wait(990);
    expect(game.lines()).toEqual(['one']);
    await game.wait(20);
    game.robotSays(true);
    game.robotSays(false);
    await game.wait(29_900);
    expect(game.lines()).toEqual(['one', 'two', 'three']);
    await game.wait(200);
    expect(game.lines().at(-1)).toBe('four');
  });

  it('never says the same line of a list twice running', async () => {
    const scripts = { 'intros.txt': 'a\nb\nc', 'say.txt': 'ROBOT STORY_INTRO' };
    const game = await started('ADD STORY_INTRO intros.txt\nREPEAT 40 say.txt', { scripts });
    await game.playThrough();
    expect(game.lines().join('')).toMatch(/^(?:([abc])(?!\1)){40}$/);
  });
});

describe('game commands', () => {
  it('nothing runs, not even a timer, until a START for this game', async () => {
    const game = await loaded('OPAL FADE_SCREEN\nOPAL UNFADE_SCREEN');
    await game.control('START', { game: 1 });
    expect([game.states(), vi.getTimerCount()]).toEqual([['READY'], 0]);
    await game.control('START', { level: 7 });
    expect(game.commands()).toEqual(['FADE_SCREEN', 'UNFADE_SCREEN']);
    expect(game.logs).toEqual([expect.stringContaining('level 7')]);
  });

  it.each([
    ['a wait', `${question('ann')}`, 4000, 'USER_TIMEOUT', 10_500],
    ['a pause line', 'PAUSE 10', 4000, 'END', 10_000],
  ])('PAUSE acts at once during %s, and freezes its timer', async (_, script, beforeMs, outcome, totalMs) => {
    const game = await started(script);
    await game.wait(beforeMs);
    await game.control('PAUSE');
    expect(game.states().at(-1)).toBe('PAUSED');
    await game.wait(600_000);
    await game.control('CONTINUE');
    await game.wait(totalMs - beforeMs - 10);
    expect(game.states().slice(3)).toEqual(['PAUSED', 'IN_PROGRESS']);
    await game.wait(20);
    expect(game.states()).toContain(outcome);
  });

  it('during a pause the robot gets no new line and presses do not count', async () => {
    const game = await started(`ROBOT DO hello${question('ann')}`);
    await game.control('PAUSE');
    await game.wait(5000);
    expect(game.lines()).toEqual(['hello']);
    await game.control('CONTINUE');
    await game.control('PAUSE');
    await game.press('ann_sad');
    await game.control('CONTINUE');
    await game.wait(5000);
    expect(outcomes(game)).toEqual([]);
  });

  it('after a timeout, WAIT_FOR_RESPONSE waits again, and an answer brings IN_PROGRESS', async () => {
    const game = await started(question('ann'));
    await game.wait(60_000);
    await game.control('WAIT_FOR_RESPONSE');
    await game.wait(10_010);
    await game.control('WAIT_FOR_RESPONSE');
    await game.press('ann_sad');
    expect(game.states().slice(3)).toEqual(['USER_TIMEOUT', 'PAUSED', 'USER_TIMEOUT', 'PAUSED', 'IN_PROGRESS']);
  });

  it('WAIT_FOR_RESPONSE before the timeout gives the whole time again', async () => {
    const game = await started(question('ann'));
    await game.wait(9000);
    await game.control('WAIT_FOR_RESPONSE');
    await game.wait(9900);
    expect(game.states().at(-1)).toBe('IN_PROGRESS');
    await game.wait(200);
    expect(game.states()).toContain('USER_TIMEOUT');
  });

  it('the manager starts the game, waits once more, then skips, which is recorded and is no press', async () => {
    const game = await loaded(question('ann') + question('bo'));
    startManager(game.context);
    game.bus.publish(GAME_TOPICS.state, { state: 5 });
    await game.until(() => game.states().includes('END'));
    expect(game.heard(GAME_TOPICS.command).map(({ command }) => command)).toEqual([0, 4, 5, 4, 5]);
    expect(outcomes(game)).toEqual(['1  skipped', '1  skipped']);
    expect(game.heard(GAME_TOPICS.state).at(-1).performance).toBe('{}');
  });

  it('a hidden stage pauses the game, and a suspension is not counted against the child', async () => {
    const game = await started(question('ann'));
    game.bus.publish(STAGE_HIDDEN, { data: true });
    await game.wait(60_000);
    game.bus.publish(STAGE_HIDDEN, { data: false });
    await game.wait(1000);
    const { now } = performance;
    vi.spyOn(performance, 'now').mockImplementation(() => now.call(performance) + 300_000);
    await game.wait(4000);
    expect(game.states().slice(3)).toEqual(['PAUSED', 'IN_PROGRESS']);
    vi.restoreAllMocks();
  });

  it('the tutorial breaks in, ends in READY, and START takes the session up where it was', async () => {
    const game = await started(question('ann') + question('bo'), { scripts: { 'tutorial.txt': question('tutor') } });
    await game.press('ann_sad');
    await game.until(() => game.lines().includes('bo?'));
    await game.control('PLAY_TUTORIAL');
    await game.press('tutor_mad');
    await game.wait(2000);
    await game.press('tutor_sad');
    await game.until(() => game.states().at(-1) === 'READY');
    await game.control('START');
    expect(await game.playThrough()).toEqual({ 'child-emotion-question-accuracy': 1 });
    expect(game.states().slice(3)).toEqual(['TUTORIAL', 'READY', 'START', 'IN_PROGRESS', 'END']);
    expect(game.recorded('answer').map(({ tutorial }) => tutorial)).toEqual([undefined, true, true, undefined]);
  });
});

describe('ending', () => {
  const scripts = { 'round.txt': `OPAL CLEAR${BUTTONS}\nWAIT START 300\nSTORY SETUP\nOPAL LOAD_STORY\nSTORY` };
  const session = (settings) => started(`${settings}\nREPEAT 50 round.txt\nROBOT DO bye`, { scripts });

  it('END finishes the story, then says the closing lines', async () => {
    const game = await session('SET MAX_STORIES 9');
    await game.press('start_button');
    await game.wait(600);
    await game.control('END');
    await game.playThrough();
    expect([game.recorded('story').length, game.recorded('answer').length, game.lines().at(-1)]).toEqual([1, 1, 'bye']);
  });

  it('END between stories, even in a pause, does not wait for the start button', async () => {
    const game = await session('');
    await game.control('PAUSE');
    await game.control('END');
    await game.wait(LINE_MS);
    expect([game.lines(), game.states().at(-1)]).toEqual([['bye'], 'END']);
  });

  it.each([
    ['SET MAX_STORIES 2', 2, 'no more'],
    ['SET MAX_STORIES 50\nSET MAX_GAME_TIME 99', 42, 'no more'],
    ['SET MAX_STORIES 9\nSET MAX_GAME_TIME 0.05', 1, 'time is up'],
  ])('with %j, %i different stories are told, and then "%s"', async (settings, count, closing) => {
    const game = await session(settings);
    await game.playThrough();
    const stories = game.recorded('story').map(({ story }) => story);
    expect([stories.length, new Set(stories).size]).toEqual([count, count]);
    expect(game.lines().slice(-2)).toEqual([closing, 'bye']);
  });

  it('a pause does not count towards the game time', async () => {
    const game = await session('SET MAX_GAME_TIME 1');
    await game.control('PAUSE');
    await game.wait(600_000);
    await game.control('CONTINUE');
    await game.playThrough();
    expect(game.recorded('story')).toHaveLength(1);
  });
});

describe('WAIT ORDER', () => {
  const atLevel = (level, seed) => started(`SET DEMO_LEVEL ${level}\nOPAL LOAD_STORY\nWAIT ORDER 30`, { seed });
  const misplaced = (game) => game.tablet.scene().filter(({ slot, correctSlot }) => slot !== correctSlot);

  it('does nothing where scenes are in order', async () => {
    const game = await atLevel(4);
    expect([game.lines(), game.states().at(-1)]).toEqual([[], 'END']);
  });

  it.each(['1', '2', '3', '4', '5'])(
    'deals every scene out of place, and waits until all are right (seed %s)',
    async (seed) => {
      const game = await atLevel(5, seed);
      expect(misplaced(game)).toHaveLength(4);
      for (let [scene] = misplaced(game); scene; [scene] = misplaced(game)) {
        expect(game.lines()).toEqual(['sort them']);
        await game.drop(scene.name, scene.correctSlot);
        await game.wait(1000);
      }
      expect([game.lines(), game.states().at(-1)]).toEqual([['sort them', 'right'], 'END']);
    },
  );

  it('puts them right itself when skipped', async () => {
    const game = await atLevel(5);
    await game.control('SKIP_RESPONSE');
    await game.until(() => game.states().includes('END'));
    expect(misplaced(game)).toEqual([]);
  });
});

describe('an interrupted session', () => {
  const script = question('ann') + question('bo');

  async function interrupted(act, nextScript = script) {
    const journal = fakeJournal();
    await act(await started(script, { journal }));
    vi.clearAllTimers();
    const game = await loaded(nextScript, { journal });
    await game.wait(0);
    return game;
  }

  it('asks its current question again, with its answers and attempts kept', async () => {
    const game = await interrupted(async (first) => {
      await first.press('ann_sad');
      await first.until(() => first.lines().includes('bo?'));
      await first.press('bo_mad');
      await first.wait(2000);
    });
    expect([game.states(), game.lines(), game.tablet.names().sort()]).toEqual([
      ['IN_PROGRESS'],
      ['bo?'],
      ['bo_mad', 'bo_sad'],
    ]);
    expect(await game.playThrough()).toEqual({ 'child-emotion-question-accuracy': 2 / 3 });
    expect(outcomes(game)).toEqual(['1 sad correct', '1 mad incorrect', '2 sad correct']);
  });

  it('does not ask again what was answered a moment before, and stays paused if it was', async () => {
    const game = await interrupted(async (first) => {
      await first.wait(LINE_MS);
      await first.press('ann_sad');
      await first.control('PAUSE');
    });
    expect(game.states()).toEqual(['PAUSED']);
    await game.control('CONTINUE');
    expect(game.lines()).toEqual(['bo?']);
  });

  it('starts afresh when it had ended, or when its question is no longer in the script', async () => {
    expect((await interrupted((first) => first.playThrough())).states()).toEqual(['READY']);
    expect((await interrupted(() => undefined, question('bo'))).states()).toEqual(['READY']);
  });
});

it('a script error names file, line and cause, and nothing is played', async () => {
  await expect(gameRig({ scripts: { 'demo.txt': 'ROBOT DO hi\n\nWAIT START soon' } })).rejects.toThrow(
    /scripts\/demo.txt, line 3: The seconds of a WAIT must be a number, not "soon"/,
  );
});
