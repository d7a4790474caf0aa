import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { plainWords } from '../../../src/apps/console/stage/plain-words.ts';
import { archiveOf } from '../../../src/core/journal/archive.ts';
import { GAME_COMMAND } from '../../../src/core/messages/constants.ts';
import { CONSOLE_FRAME, GAME_TOPICS } from '../../../src/core/messages/topics.ts';
import { writePsychDs } from '../../../src/platform/tables/export/layouts.ts';
import { NO_ROSTER } from '../../../src/platform/tables/export/participants-table.ts';
import { outlinesIn } from '../../../src/platform/tables/summary/outline.ts';
import { ownActivities } from '../../support/in-process-worker.js';
import { pageRig } from '../../support/page-rig.js';
import { answer, command, press, rowsOf, runOf, snapshot, state, story, tablesOf } from '../../support/records.js';

vi.mock('../../../src/platform/runtime/workers/node-worker.ts', () => import('../../support/in-process-worker.js'));
vi.hoisted(() => Object.assign(globalThis, { __BUILD__: 'test', location: new URL('http://localhost/') }));

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const cells = (rows, ...names) => rows.map((row) => names.map((name) => row[name]).join(' '));
const findCat = (rest) => ({ text: 'Touch the cat.', options: ['cat', 'ball'], right: 'cat', ...rest });

/** A page that plays a lab's activity: alone, or from the PLAY line of `script`. */
async function pagePlaying(activity, script, otherFiles) {
  ownActivities.set('find-it', { name: 'find-it', ...activity });
  const files = script && { 'scripts/session-general.txt': script, ...otherFiles };
  const page = await pageRig(script ? {} : { activity: 'find-it' }, files);
  const heard = () => [...page.records, ...page.session.journal.unwritten];
  const named = (name) => ({ kind: 'object', id: page.session.tablet.stage.objects.find((o) => o.name === name).id });
  async function until(isTrue) {
    for (let ticks = 0; !isTrue(); ticks += 1) {
      if (ticks > 3000) throw new Error(`It never came to ${isTrue}`);
      await page.wait(200);
    }
  }
  const last = () => heard().findLast(({ kind }) => kind === 'question' || kind === 'answer');
  return Object.assign(page, {
    untilAsking: () => until(() => last()?.kind === 'question'),
    untilTurn: () => until(() => last()?.event === 'waiting'),
    untilEnd: () => until(() => page.session.sitting.ending),
    async touch(name, slot) {
      page.session.tablet.actOn(named(name), 'touch', slot && { kind: 'slot', name: `scene-slot${slot - 1}` });
      await page.wait(300);
    },
    async answer(name, slot) {
      await page.untilTurn();
      await page.touch(name, slot);
    },
    async skip() {
      await page.untilTurn();
      page.bus.publish(GAME_TOPICS.command, {
        command: GAME_COMMAND.SKIP_RESPONSE,
        header: { frame_id: CONSOLE_FRAME },
      });
      await page.wait(300);
    },
    async tables() {
      await page.session.journal.flush();
      return tablesOf(page.records);
    },
  });
}

describe('an activity in the page', () => {
  const FIND_IT = {
    levels: 3,
    columns: { said: 'What was said.', unused: 'Never given' },
    async play(game) {
      await game.choose(findCat({ columns: { said: '=1+1' } }));
      await game.choose(findCat());
    },
    metrics: (results) => ({ found: results.filter(({ outcome }) => outcome === 'right').length / 2, level: 1 }),
  };

  test('has one row through a reload, with its scores and metrics, and its questions have its own columns', async () => {
    const page = await pagePlaying(FIND_IT);
    await page.answer('cat');
    await page.reload();
    await page.answer('ball');
    await page.answer('cat');
    await page.untilEnd();
    const { activities, questions, answers, events } = await page.tables();
    expect(activities).toMatchObject([
      {
        ...{ session_id: 'p1/1', activity: 'find-it', activity_number: '1', level: '1', next_level: '2' },
        ...{ outcome: 'finished', questions_asked: '2', right_first_time_share: '0.5', accuracy: '0.6667' },
        ...{ found: '1', metric_level: '1' },
      },
    ]);
    expect(cells(questions, 'activity', 'activity_number', 'question', 'find_it_said', 'find_it_unused')).toEqual([
      "find-it 1 Touch the cat. '=1+1 ",
      'find-it 1 Touch the cat.  ',
    ]);
    expect(cells(answers, 'activity', 'activity_number')).toEqual(Array(3).fill('find-it 1'));
    const told = events.filter(({ kind }) => kind === 'activity');
    expect(cells(told, 'name', 'object', 'detail')).toEqual([
      'began find-it level 1',
      'began find-it level 1',
      'ended find-it finished',
    ]);
    const feed = page.records.filter(({ kind }) => kind === 'activity').map((record) => plainWords(record, {}));
    expect(cells(feed.slice(1), 'title', 'detail')).toEqual([
      'Activity: find-it at level 1',
      'Activity finished: find-it next time at level 2',
    ]);

    const files = {};
    const open = async (path) => (text) => Object.assign(files, { [path]: (files[path] ?? '') + text });
    await writePsychDs(archiveOf(page.records), NO_ROSTER, open);
    const { variableMeasured } = JSON.parse(files['dataset_description.json']);
    expect(variableMeasured.find(({ name }) => name === 'find_it_said').description).toBe('What was said.');
    expect(variableMeasured.map(({ name }) => name)).toEqual(
      expect.arrayContaining(Object.keys(rowsOf(files['data/description-activities_data.csv'])[0])),
    );
  });

  test('is cut off when its sitting ends first, and has no outcome until then', async () => {
    const page = await pagePlaying(FIND_IT);
    await page.answer('cat');
    expect(cells((await page.tables()).activities, 'outcome', 'questions_scored')).toEqual([' 1']);
    page.session.sitting.close('stopped', '');
    expect(cells((await page.tables()).activities, 'outcome', 'questions_scored')).toEqual(['cut_off 1']);
  });

  test('that a script calls twice has two rows, and is in none of the story game’s scores', async () => {
    const page = await pagePlaying(
      { play: (game) => game.choose(findCat({ tries: 1 })) },
      'PLAY\tfind-it\nPLAY\tfind-it',
    );
    await page.answer('cat');
    await page.answer('ball');
    await page.untilEnd();
    const { activities, sessions } = await page.tables();
    expect(cells(activities, 'activity', 'activity_number', 'outcome', 'accuracy')).toEqual([
      'stories 0 finished ',
      'find-it 1 finished 1',
      'find-it 2 finished 0',
    ]);
    expect(sessions).toMatchObject([{ activities: 'stories find-it', questions_asked: '0', accuracy: '' }]);
    expect(await outlinesIn(archiveOf(page.records))).toMatchObject([
      { asked: 0, accuracy: null, activities: [{ activity: 'find-it', rightFirstTime: 1 }, { rightFirstTime: 0 }] },
    ]);
  });

  test('that asks for a piece to be placed has the pieces as options, and the drops as answers', async () => {
    const page = await pagePlaying({
      async play(game) {
        game.showPlaces(3);
        await game.place({ text: 'Put the cat last.', piece: 'cat', others: ['ball'], to: 3 });
      },
    });
    await page.answer('cat', 1);
    await page.answer('cat', 3);
    await page.untilEnd();
    const { questions, answers } = await page.tables();
    expect(questions).toMatchObject([
      {
        target: 'cat',
        target_slot: '3',
        right_options: 'cat',
        attempts: '2',
        outcome: 'right',
        right_first_time: 'false',
      },
    ]);
    expect(questions[0].options.split(' | ').sort()).toEqual(['ball', 'cat']);
    expect(cells(answers, 'response', 'slot', 'outcome', 'input')).toEqual([
      'cat 1 incorrect touch',
      'cat 3 correct touch',
    ]);
  });

  test('has its words, options and skips read from its own records, with no robot line or game command', async () => {
    const page = await pagePlaying({
      async play(game) {
        await game.choose(findCat({ seconds: 1 }));
        await game.choose(findCat());
      },
    });
    await page.untilTurn();
    while (!page.records.some(({ kind }) => kind === 'answer')) await page.wait(200);
    await page.skip();
    await page.untilEnd();
    const whole = await page.tables();
    const isTelling = ({ kind, command: number }) =>
      ['robot', 'control', 'log'].includes(kind) || (kind === 'command' && number === command('SET_CORRECT').command);
    const { questions } = await tablesOf(page.records.filter((record) => !isTelling(record)));
    expect(questions).toEqual(whole.questions);
    expect(cells(questions, 'question', 'right_options', 'outcome')).toEqual([
      'Touch the cat. cat timed_out',
      'Touch the cat. cat skipped',
    ]);
  });
});

test('a script’s question has the options that were flagged as they loaded, with those of SET_CORRECT', async () => {
  const page = await pagePlaying(
    { play: () => undefined },
    [
      'OPAL\tLOAD_OBJECT\t{"name":"cat","position":[-200,0,0]}',
      'OPAL\tSET_CORRECT\t{"correct":["cat"],"incorrect":[]}',
      'OPAL\tLOAD_OBJECT\t{"name":"ball","position":[200,0,0],"isIncorrect":true}',
      'ROBOT\tDO\tTouch the cat.',
      'WAIT\tCORRECT_INCORRECT\t10',
    ].join('\n'),
  );
  await page.answer('cat');
  await page.untilEnd();
  expect((await page.tables()).questions).toMatchObject([{ question: 'Touch the cat.', options: 'cat | ball' }]);
});

test('a script’s question has an option that SET_CORRECT names by its graphic', async () => {
  const page = await pagePlaying(
    { play: () => undefined },
    [
      'OPAL\tLOAD_OBJECT\t{"name":"cat","position":[-200,0,0]}',
      'OPAL\tLOAD_OBJECT\t{"name":"toy","graphic":"toys/ball.png","position":[200,0,0]}',
      'OPAL\tSET_CORRECT\t{"correct":["cat"],"incorrect":["toys/ball.png"]}',
      'WAIT\tCORRECT_INCORRECT\t10',
    ].join('\n'),
    { 'toys/ball.png': '' },
  );
  await page.answer('cat');
  await page.untilEnd();
  expect((await page.tables()).questions).toMatchObject([{ options: 'cat | toy' }]);
});

describe('what could be mistaken', () => {
  test('an ordering that was left untouched is told from one that the adult skipped', async () => {
    const ordering = { text: 'Put them in order.', pictures: ['cat', 'ball', 'dragon'] };
    const page = await pagePlaying({
      async play(game) {
        await game.order(ordering);
        await game.order({ ...ordering, seconds: 1 });
      },
    });
    await page.skip();
    await page.untilEnd();
    const { questions, answers, sessions } = await page.tables();
    expect(cells(questions, 'outcome')).toEqual(['skipped', 'timed_out']);
    expect(cells(answers, 'outcome', 'skipped_by')).toEqual(['skipped adult', 'skipped timeout']);
    expect(sessions).toMatchObject([{ skipped: '2', skipped_by_adult: '1', skipped_by_timeout: '1' }]);
  });

  test('only a sitting that finished is completed, as sessions_finished counts', async () => {
    const endings = ['finished', 'declined', 'stopped'];
    const { sessions, participants } = await tablesOf(
      endings.flatMap((ending, index) =>
        runOf([snapshot(), opened('game'), state('END'), closed(ending)], { session: index + 1, sitting: ending }),
      ),
    );
    expect(cells(sessions, 'ending', 'completed')).toEqual(['finished true', 'declined false', 'stopped false']);
    expect(participants).toMatchObject([{ sessions_finished: '1' }]);
  });

  test('a child who declines at assent has not finished', async () => {
    const page = await pagePlaying({ play: () => undefined }, 'ASK\tq', {
      'questionnaires/q.csv': 'Id,Wording,Kind\nok,Shall we play?,assent',
    });
    await page.answer('no');
    await page.untilEnd();
    const { sessions } = await page.tables();
    expect(sessions).toMatchObject([{ ending: 'declined', finished: 'false', completed: 'false' }]);
  });

  const commandsAfterReload = (events) =>
    events.filter(({ kind, run }) => kind === 'command' && run === events.at(-1).run);

  test('the commands that draw an activity’s scene again after a reload are told from new ones', async () => {
    const page = await pagePlaying({
      async play(game) {
        game.show('dragon');
        await game.choose(findCat({ isInOrder: true }));
        await game.choose(findCat({ isInOrder: true }));
      },
    });
    await page.untilTurn();
    await page.reload();
    await page.wait(3000);
    await page.answer('cat');
    await page.answer('cat');
    await page.untilEnd();
    const { events } = await page.tables();
    const loads = events.filter(({ name, object }) => name === 'LOAD_OBJECT' && object !== 'playground');
    expect(cells(loads, 'object', 'redrawn')).toEqual([
      ...['dragon false', 'cat false', 'ball false'],
      ...['dragon true', 'cat true', 'ball true'],
      ...['cat false', 'ball false'],
    ]);
    const clears = commandsAfterReload(events).filter(({ name }) => name === 'CLEAR');
    expect([clears[0].redrawn, clears.at(-1).redrawn]).toEqual(['true', 'false']);
    expect(events.filter(({ kind, redrawn }) => kind !== 'command' && redrawn !== '')).toEqual([]);
  });

  test('so are those of a script, and a command that follows them at once is new', async () => {
    const load = (name) => `OPAL\tLOAD_OBJECT\t{"name":"${name}"}`;
    const flag = 'OPAL\tSET_CORRECT\t{"correct":["cat"],"incorrect":[]}';
    const script = [load('cat'), flag, 'WAIT\tCORRECT_INCORRECT\t10', load('ball'), 'ROBOT\tDO\tBye.'];
    const page = await pagePlaying({ play: () => undefined }, script.join('\n'));
    await page.answer('cat');
    await page.reload();
    await page.untilEnd();
    expect(cells(commandsAfterReload((await page.tables()).events).slice(0, 4), 'name', 'object', 'redrawn')).toEqual([
      'CLEAR  true',
      'LOAD_OBJECT cat true',
      'SET_CORRECT  true',
      'LOAD_OBJECT ball false',
    ]);
  });

  test('a touch before the question is asked, in a pause or after the answer is not counted', async () => {
    const page = await pagePlaying({ play: (game) => game.choose(findCat()) });
    const control = (name) => page.bus.publish(GAME_TOPICS.command, { command: GAME_COMMAND[name] });
    await page.untilAsking();
    await page.touch('cat');
    await page.untilTurn();
    control('PAUSE');
    await page.touch('cat');
    control('CONTINUE');
    await page.touch('cat');
    await page.touch('cat');
    await page.untilEnd();
    const { events } = await page.tables();
    const judged = events.filter(({ counted }) => counted !== '');
    expect(cells(judged, 'name', 'detail', 'counted')).toEqual(
      [false, false, true, false].map((counted) => `press CORRECT ${counted}`),
    );
  });
});

const opened = (controller) => ({ kind: 'session', event: 'opened', controller });
const closed = (ending) => ({ kind: 'session', event: 'closed', ending, detail: '' });
const end = (performance, rest) => ({ ...state('END'), performance, ...rest });
const sitting = (controller, entries) => runOf([snapshot(), opened(controller), ...entries], { sitting: 's1' });

describe('with no activity records', () => {
  const askOnStage = [
    command('CLEAR'),
    command('LOAD_OBJECT', { name: 'cat', isCorrect: true }),
    press('cat', 'CORRECT'),
  ];

  test('a released sitting has rows for its stories, probes and questionnaires', async () => {
    const measure = (questionType, measureNumber, outcome) => {
      const name = { story: '', level: 2, questionType, questionNumber: 1 };
      const item = { measure: 'm', measureNumber, id: 'i', wording: 'Well?' };
      return [{ kind: 'question', event: 'asked', ...name, item }, answer('sad', 'sad', 1, { ...name, item, outcome })];
    };
    const { activities, answers } = await tablesOf(
      sitting('game', [
        ...[
          state('START'),
          ...measure('probe', 1, 'correct'),
          story('story-hello', 2),
          answer('sad', 'mad', 1, { level: 2 }),
        ],
        ...[
          ...measure('questionnaire', 2, 'answered'),
          end('{"child-emotion-question-accuracy":0}'),
          closed('finished'),
        ],
      ]),
    );
    const columns = [
      'activity',
      'activity_number',
      'level',
      'outcome',
      'duration_s',
      'child-emotion-question-accuracy',
    ];
    expect(cells(activities, ...columns)).toEqual([
      'stories 0 2 finished 0.7 0',
      'probe 1 2 finished 0.1 ',
      'questionnaire 2 2 finished 0.1 ',
    ]);
    expect(cells(activities.slice(0, 2), 'accuracy')).toEqual(['0', '1']);
    expect(cells(answers, 'activity')).toEqual(['probe', 'stories', 'questionnaire']);
  });

  test('the first release’s story game is told from a controller by its stories', async () => {
    const { activities } = await tablesOf(runOf([snapshot(), state('START'), story('story-hello', 4), end('{"a":1}')]));
    expect(cells(activities, 'activity', 'activity_number', 'level', 'outcome', 'a')).toEqual([
      'stories 0 4 finished 1',
    ]);
  });

  test('a controller on ROS has a row for each game, and only game 0 is charted as the story game', async () => {
    const records = sitting('other', [
      ...[state('START'), ...askOnStage, end('{"=sum":0.5,"":2,"__proto__":3,"note":"text"}')],
      ...[{ ...state('START'), game: 2 }, ...askOnStage, ...askOnStage, end('not JSON', { game: 2 })],
      ...[{ ...state('START'), game: 2 }, closed('stopped')],
    ]);
    const { activities, sessions } = await tablesOf(records);
    expect(cells(activities, 'activity', 'activity_number', 'game', 'outcome', 'questions_asked')).toEqual([
      'controller 1 0 finished 1',
      'controller 2 2 finished 2',
      'controller 3 2 cut_off 0',
    ]);
    expect(activities[0]).toMatchObject({ "'=sum": '0.5', metric_: '2' });
    expect(sessions).toMatchObject([{ questions_asked: '3' }]);
    expect(await outlinesIn(archiveOf(records))).toMatchObject([{ asked: 1, activities: [{ game: 2, asked: 2 }, {}] }]);
  });

  test('a lab’s own node has a row under its name, and its story sets no level of the story game', async () => {
    const ofNode = [story('story-own', 9), answer('sad', 'mad', 1, { level: 9 })].map((each) => ({
      ...each,
      activity: 'quiz',
    }));
    const alone = sitting('other', [...ofNode, closed('finished')]);
    expect(await tablesOf(alone)).toMatchObject({
      activities: [{ activity: 'quiz', level: '9', outcome: 'finished', accuracy: '0' }],
      sessions: [{ level: '9', accuracy: '0' }],
      participants: [{ last_level: '' }],
    });
    expect(await outlinesIn(archiveOf(alone))).toMatchObject([{ level: null, accuracy: null, confusion: [] }]);
    const beside = await tablesOf(sitting('game', [story('story-hello', 2), answer('sad', 'sad'), ...ofNode]));
    expect(beside.sessions).toMatchObject([{ level: '2', stories: 'story-hello', accuracy: '1' }]);
  });

  test('metrics past the limit get no column', async () => {
    const metrics = Object.fromEntries(Array.from({ length: 600 }, (_, index) => [`m${index}`, index]));
    const { activities } = await tablesOf(sitting('other', [state('START'), end(JSON.stringify(metrics))]));
    expect(Object.keys(activities[0]).filter((name) => /^m\d/.test(name))).toHaveLength(500);
  });
});
