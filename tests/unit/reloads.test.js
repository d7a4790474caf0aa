import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { lookOf } from '../../src/core/stage/look.ts';
import { seededRandom } from '../../src/core/util/random.ts';
import { pageRig } from '../support/page-rig.js';
import { tablesOf } from '../support/records.js';

vi.mock('../../src/platform/runtime/workers/node-worker.ts', () => import('../support/in-process-worker.js'));
vi.hoisted(() => Object.assign(globalThis, { __BUILD__: 'test', location: new URL('http://localhost/') }));

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const TICK_MS = 250;
/** Columns that tell of the reloads themselves, or of the time that they took. */
const OF_RELOADS =
  /^(time|started|ended|duration_s|runs|records|lines|resumed|response_ms|latency_.*|(first|last)_played)$/;

const WITH_MEASURES = {
  'scripts/session-general.txt': [
    'REPEAT\t1\tlists.txt',
    'SET\tMAX_STORIES\t1',
    'SET\tMAX_GAME_TIME\t60',
    'ASK\tassent',
    'PROBE\t3',
    'REPEAT\tMAX_STORIES\tone-story.txt',
    'ASK\trating',
  ].join('\n'),
  'questionnaires/assent.csv': 'Id,Wording,Kind\nassent,Will you join in?,assent\n',
  'questionnaires/rating.csv':
    'Id,Wording,Kind,Options\nfun,Was it fun?,scale,faces\nnext,What next?,order,"boats, trains"\n',
};

/** What a child does at each try of a question. A hasty one presses while it is still being asked. */
const WAYS = {
  right: { tries: ['right'] },
  'wrong, then right': { tries: ['wrong', 'right'] },
  wrong: { tries: ['wrong', 'wrong'] },
  silent: { tries: [] },
  'wrong, then silent': { tries: ['wrong'] },
  'hastily wrong, then right': { tries: ['wrong', 'right'], isHasty: true },
};

/** Plays by what is on the stage and by its own memory, so it does the same whether or not the page is reloaded. */
function childOn(page, wayAt) {
  const triesMade = new Map();
  let read = 0;
  let turn;
  let startedStories = -1;
  const heard = { stories: 0, timeouts: 0, touches: 0, line: '' };

  function listen() {
    for (const record of [...page.records, ...page.session.journal.unwritten].slice(read)) {
      read += 1;
      const { kind, event, story, questionType, questionNumber, item } = record;
      if (kind === 'story') heard.stories += 1;
      if (kind === 'robot') heard.line = record.text;
      if (record.state === 'USER_TIMEOUT') heard.timeouts += 1;
      if (event === 'resumed' || event === 'solved' || kind === 'story') turn = undefined;
      if (event === 'asked')
        turn = { key: [story, questionType, questionNumber, item?.measure, item?.rank].join(), questionType };
      if (turn && (event === 'waiting' || kind === 'answer')) turn.isWaiting = event === 'waiting';
    }
  }

  function touch(object, destination) {
    heard.touches += 1;
    page.session.tablet.actOn(
      { kind: 'object', id: object.id },
      'touch',
      destination && { kind: 'object', id: destination.id },
    );
  }

  function arrange(objects, isWrong) {
    const scenes = objects.filter(({ correctSlot }) => correctSlot > 0).sort((a, b) => a.slot - b.slot);
    const misplaced = scenes.find(({ slot, correctSlot }) => slot !== correctSlot);
    const isTarget = ({ slot }) =>
      isWrong ? slot !== misplaced.slot && slot !== misplaced.correctSlot : slot === misplaced.correctSlot;
    if (misplaced) touch(misplaced, scenes.find(isTarget));
  }

  function act() {
    const { stage } = page.session.tablet;
    const start = stage.objects.find(({ name }) => name.includes('start_button'));
    if (start && startedStories < heard.stories && page.session.game.isRobotBusy) {
      startedStories = heard.stories;
      return touch(start);
    }
    if (!turn) return;
    const { tries, isHasty } = turn.questionType === 'assent' ? WAYS.right : wayAt(turn.key);
    const made = triesMade.get(turn.key) ?? 0;
    const isArranging = turn.questionType === 'arrange';
    const next = isArranging && made > 0 && tries.includes('right') ? 'right' : tries[made];
    if (!next || lookOf(stage).answersWait || !(turn.isWaiting || (isHasty && made === 0))) return;
    const marked = (flag) => stage.objects.filter((object) => object[flag]).sort((a, b) => a.slot - b.slot);
    const answer = (next === 'wrong' && marked('isIncorrect').at(made)) || marked('isCorrect')[0];
    if (isArranging) arrange(stage.objects, next === 'wrong');
    else if (answer) touch(answer);
    else return;
    triesMade.set(turn.key, made + 1);
    turn.isWaiting = false;
  }

  return { listen, act, step: () => JSON.stringify([heard, triesMade.size, turn?.key, turn?.isWaiting]) };
}

/** With `reloads`, the page is reloaded at each line, touch and timeout, the first time that it comes. */
async function play({ parameters, files, wayAt, reloads }) {
  const page = await pageRig({ seed: '7', ...parameters }, files);
  expect(page.alerts.all).toEqual([]);
  const child = childOn(page, wayAt);
  const steps = new Set();
  // A yes at assent that a reload cuts off while it is said back is asked for again, which takes one more press.
  const isSayingBack = () => Boolean(lookOf(page.session.tablet.stage).chosen);
  const isNewStep = () => reloads && !isSayingBack() && !steps.has(child.step()) && !page.session.sitting.ending;
  for (let ticks = 0; !page.session.sitting.ending; ticks += 1) {
    if (ticks > 20_000) throw new Error(`The session did not end. It was at ${child.step()}`);
    await page.wait(TICK_MS);
    child.listen();
    if (!isNewStep()) child.act();
    await page.wait(0);
    child.listen();
    if (!isNewStep()) continue;
    steps.add(child.step());
    await page.reload();
  }
  await page.session.journal.flush();
  vi.clearAllTimers();
  const { events: _, ...tables } = await tablesOf(page.records);
  return { tables, alerts: page.alerts.all };
}

function withoutTimes(tables) {
  const kept = JSON.parse(JSON.stringify(tables, (key, value) => (OF_RELOADS.test(key) ? undefined : value)));
  // The game has several ways to ask for an ordering, and picks one each time that it asks.
  for (const row of kept.questions) if (row.question_type === 'arrange') row.question = row.question !== '';
  return kept;
}

async function expectSameWithReloads(plan) {
  const unbroken = await play(plan);
  const reloaded = await play({ ...plan, reloads: true });
  expect(reloaded.alerts).toEqual([]);
  expect(withoutTimes(reloaded.tables)).toEqual(withoutTimes(unbroken.tables));
  expect(Number(reloaded.tables.sessions[0].runs)).toBeGreaterThan(20);
  return unbroken.tables;
}

describe.each(['3', '10'])('a session at level %s that is reloaded at every step has the same tables', (level) => {
  test.each([
    ['right', 'right', '1'],
    ['wrong, then right', 'right', '2'],
    ['wrong', 'wrong', '2'],
    ['silent', 'timed_out', '0'],
    ['hastily wrong, then right', 'right', '2'],
  ])('when every answer is %s', async (way, outcome, attempts) => {
    const { questions, sessions } = await expectSameWithReloads({ parameters: { level }, wayAt: () => WAYS[way] });
    const ofStories = questions.filter(({ question_type }) => question_type !== 'arrange');
    expect(new Set(ofStories.map((row) => `${row.outcome} ${row.attempts}`))).toEqual(
      new Set([`${outcome} ${attempts}`]),
    );
    expect(questions.length > ofStories.length).toBe(level === '10');
    expect(sessions).toMatchObject([{ ending: 'finished', level }]);
  });

  test.each(['book', 'plain'])(
    'with assent, a probe, a rating and answers of every kind, told as %s',
    async (telling) => {
      const ways = Object.values(WAYS);
      const wayAt = (key) => ways[Math.floor(seededRandom(`${level} ${telling} ${key}`)() * ways.length)];
      const { sessions } = await expectSameWithReloads({ parameters: { level, telling }, files: WITH_MEASURES, wayAt });
      expect(sessions).toMatchObject([{ ending: 'finished', assent: 'yes', probes_asked: '3' }]);
    },
  );
});

test.each(['book', 'plain'])('scenes that are half in order stay as they were left, told as %s', async (telling) => {
  const page = await pageRig({ level: '10', telling });
  const child = childOn(page, () => WAYS.right);
  const scenes = () => page.session.tablet.stage.objects.filter(({ correctSlot }) => correctSlot > 0);
  const slots = () => Object.fromEntries(scenes().map(({ name, slot }) => [name, slot]));
  const drops = () => page.records.filter((record) => record.kind === 'answer' && record.questionType === 'arrange');
  let dealt;
  for (let ticks = 0; drops().length === 0; ticks += 1) {
    if (ticks > 2000) throw new Error(`No scene was moved. The session was at ${child.step()}`);
    dealt = slots();
    child.listen();
    child.act();
    await page.wait(TICK_MS);
  }
  const left = slots();
  expect(left).not.toEqual(dealt);
  expect(scenes().some(({ slot, correctSlot }) => slot !== correctSlot)).toBe(true);
  await page.reload();
  await page.wait(5000);
  expect(page.records.at(-1).run).not.toBe(drops()[0].run);
  expect(slots()).toEqual(left);
});

test('a No at the start button stands, though the page is reloaded during the reply', async () => {
  const button = (name, slot) =>
    `OPAL\tLOAD_OBJECT\t${JSON.stringify({ name: `buttons/${name}`, slot, draggable: false })}`;
  const page = await pageRig(
    {},
    {
      'scripts/session-general.txt': 'REPEAT\t1\tlists.txt\nSET\tMAX_INCORRECT_RESPONSES\t1\nREPEAT\t1\toffer.txt',
      'scripts/offer.txt': [
        'OPAL\tSETUP_STORY_SCENE\t{"numScenes": 2, "scenesInOrder": true, "numAnswers": 0}',
        button('start_button', 1),
        button('no_button', 2),
        'WAIT\tSTART\t60',
        'OPAL\tLOAD_STORY',
      ].join('\n'),
    },
  );
  await page.wait(500);
  page.session.tablet.pressForChild('no_button');
  await page.wait(100);
  await page.reload();
  await page.wait(5000);
  expect(page.session.sitting.ending).toBe('declined');
});
