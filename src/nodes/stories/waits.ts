import { meaningOf } from '../../content/questions/question-kinds.ts';
import { layoutOf } from '../../content/stories/story-script.ts';
import type { AnswerEntry, AskedEntry } from '../../journal/records.ts';
import { opalCommand } from '../../messages/parse-command.ts';
import type { Play } from './play.ts';
import type { PlayState } from './play-state.ts';
import type { Response } from './responses.ts';
import { Arrangement, loadScenes } from './scenes.ts';

/** The things that a script can wait for. */

const ANSWER_SHOWN_MS = 2000;
const MAX_HELD_DROPS = 100;
const ARRANGING = { questionType: 'arrange', questionNumber: 1 } as const;
const REFUSALS: Record<string, PlayState['refusal']> = { NO: 'declined', SKIP: 'absent' };
const OUTCOMES: Record<string, AnswerEntry['outcome']> = {
  CORRECT: 'correct',
  INCORRECT: 'incorrect',
  SKIP: 'skipped',
};

export function listenFor(play: Play, event: 'START' | 'CORRECT_INCORRECT' | 'CHOICE'): void {
  const words = event === 'START' ? ['START', 'NO'] : ['CORRECT', 'INCORRECT'];
  play.responses.listen(({ action, message, objectName }) => {
    const { correct, incorrect, earlier } = play.state.answers;
    const isStale = earlier.includes(objectName) && ![...correct, ...incorrect].includes(objectName);
    return action === 'press' && words.includes(message) && !isStale;
  });
}

function questionNow(
  play: Play,
): Pick<AnswerEntry, 'story' | 'level' | 'questionType' | 'questionNumber' | 'tutorial'> {
  const { story, question } = play.state;
  const tutorial = play.options.isTutorial && ({ tutorial: true } as const);
  return {
    story: story?.name ?? '',
    level: play.level,
    questionType: question.type,
    questionNumber: question.number,
    ...tutorial,
  };
}

export function noteAsked(play: Play, details: Partial<Omit<AskedEntry, 'kind' | 'event'>>): void {
  play.note({ kind: 'question', event: 'asked', ...questionNow(play), ...details });
}

function noteWaiting(play: Play, seconds: number): void {
  play.note({ kind: 'question', event: 'waiting', waitMs: play.realMs(seconds * 1000), playLeftMs: play.playLeftMs });
}

function entryFor(play: Play, { message, name, time, afterMs }: Response, details: Partial<AnswerEntry>): AnswerEntry {
  return {
    kind: 'answer',
    ...questionNow(play),
    target: '',
    response: '',
    outcome: OUTCOMES[message] ?? 'skipped',
    attempt: play.state.misses + 1,
    responseMs: message === 'SKIP' ? null : play.realMs(afterMs),
    ...(message !== 'SKIP' && { picture: name, pressedAt: time }),
    ...details,
  };
}

/** Counts a response and stores it, with a resume point past the wait if it is the last. Resolves with whether it is. */
async function recordAnswer(play: Play, response: Response): Promise<boolean> {
  const { state } = play;
  const { type } = state.question;
  const meaning = (name = ''): string => meaningOf(type, name);
  const isRight = response.message === 'CORRECT';
  const target = meaning(isRight ? response.name : state.answers.correct[0]);
  const entry = entryFor(play, response, { target, response: meaning(response.name) });
  if (entry.outcome !== 'skipped') {
    const { correct, presses } = (Object.hasOwn(state.tallies, type) && state.tallies[type]) || {
      correct: 0,
      presses: 0,
    };
    state.tallies[type] = { correct: correct + Number(isRight), presses: presses + 1 };
  }
  const isLast = entry.outcome !== 'incorrect' || entry.attempt >= state.limits.MAX_INCORRECT_RESPONSES;
  state.misses = isLast ? 0 : entry.attempt;
  if (isLast) play.mark();
  else play.resumePoint = { ...play.resumePoint, misses: state.misses, tallies: { ...state.tallies } };
  await play.record(isLast && entry.outcome === 'incorrect' ? { ...entry, isLast } : entry);
  return isLast;
}

export async function waitForAnswer(play: Play, seconds: number): Promise<void> {
  for (let isLast = false; !isLast; ) {
    listenFor(play, 'CORRECT_INCORRECT');
    const response = await play.responses.next(seconds, { onWait: () => noteWaiting(play, seconds) });
    play.responses.stop();
    if (!response) return;
    isLast = await recordAnswer(play, response);
    await play.sayFrom(response.message === 'CORRECT' ? 'CORRECT_RESPONSES' : 'INCORRECT_RESPONSES');
  }
  play.show(opalCommand('SHOW_CORRECT'));
  await play.sayFrom('ANSWER_FEEDBACK');
  await play.pace.sleep(ANSWER_SHOWN_MS);
  play.show(opalCommand('HIDE_CORRECT'));
}

/** A question with no right answer. The first press is taken, and is neither praised nor marked. */
export async function waitForChoice(play: Play, seconds: number): Promise<void> {
  listenFor(play, 'CHOICE');
  const response = await play.responses.next(seconds, { onWait: () => noteWaiting(play, seconds) });
  play.responses.stop();
  if (!response) return;
  const outcome = response.message === 'SKIP' ? 'skipped' : 'answered';
  const entry = entryFor(play, response, { outcome, response: meaningOf(play.state.question.type, response.name) });
  play.mark();
  await play.record(entry);
}

export async function waitForStart(play: Play, seconds: number): Promise<void> {
  const { state } = play;
  // No story is under way, so END has nothing to wait for.
  const isOver = (): boolean => state.isEnding && !state.stack.some(({ script }) => script === null);
  for (let refusals = 1; ; refusals += 1) {
    listenFor(play, 'START');
    const response = await play.responses.next(seconds, { isOver });
    play.responses.stop();
    if (response) state.refusal = REFUSALS[response.message];
    if (response?.message === 'START') return play.sayFrom('START_RESPONSES');
    if (response?.message === 'SKIP')
      await play.record(
        entryFor(play, response, { story: '', questionType: 'start', questionNumber: 0, attempt: refusals }),
      );
    if (response) await play.sayFrom('NO_RESPONSES');
    if (response?.message !== 'NO' || refusals >= state.limits.MAX_INCORRECT_RESPONSES) return play.leaveRepeat();
  }
}

export async function waitForOrder(play: Play, seconds: number): Promise<void> {
  const { story, responses } = play;
  if (!story || !play.state.story?.isLoaded || layoutOf(story).inOrder || story.scenes.length < 2) return;
  play.mark(1);
  play.save();
  const arrangement = new Arrangement(story, play.options.context.random);
  play.arrangement = arrangement;
  // Sent past `show`, as a resumed session deals again.
  for (const command of loadScenes(story, arrangement.deal)) play.options.toTablet(command);
  responses.listen(
    ({ action, message, objectName }) => action === 'pancomplete' && message !== '' && arrangement.has(objectName),
    MAX_HELD_DROPS,
  );
  noteAsked(play, ARRANGING);
  await play.sayFrom('ORDER_PROMPTS');
  for (let attempt = 1; ; attempt += 1) {
    const drop = await responses.next(seconds, {
      isOver: () => arrangement.isDone,
      onWait: () => noteWaiting(play, seconds),
    });
    if (!drop) break;
    const details = { ...ARRANGING, target: drop.name, response: drop.name, attempt };
    await play.record(entryFor(play, drop, details));
    if (drop.message === 'SKIP') break;
  }
  responses.stop();
  if (arrangement.isDone) play.note({ kind: 'question', event: 'solved' });
  play.arrangement = undefined;
  play.mark();
  play.save();
  if (arrangement.isDone) return play.sayFrom('CORRECT_RESPONSES');
  await play.pace.sleep();
  play.show(...loadScenes(story, undefined, true));
  await play.pace.sleep(ANSWER_SHOWN_MS);
}
