import type { AnswerEntry } from '../../../core/journal/records.ts';
import { opalCommand } from '../../../core/messages/parse-command.ts';
import type { Hand } from '../../../core/stage/look.ts';
import { meaningOf } from '../../../platform/content/questions/question-kinds.ts';
import { entryFor } from '../../../platform/play/asking/entries.ts';
import { ANSWER_SHOWN_MS, replyTo, takeTries } from '../../../platform/play/asking/tries.ts';
import { Turn } from '../../../platform/play/asking/turn.ts';
import { isNoStoryAhead } from './stories-left.ts';
import type { StoryPlay } from './story-play.ts';
import type { StoryState } from './story-state.ts';

/** Waits for the start button, an answer or a choice. */

const REFUSALS: Record<string, StoryState['refusal']> = { NO: 'declined', SKIP: 'absent' };

export function listenFor(
  play: StoryPlay,
  event: 'START' | 'CORRECT_INCORRECT' | 'CHOICE',
  counts = (_name: string) => true,
): void {
  const words = event === 'START' ? ['START', 'NO'] : ['CORRECT', 'INCORRECT'];
  play.responses.listen(({ action, message, objectName }) => {
    const { correct, incorrect, earlier } = play.state.answers;
    const isStale = earlier.includes(objectName) && ![...correct, ...incorrect].includes(objectName);
    return action === 'press' && words.includes(message) && !isStale && counts(objectName);
  });
}

function answerTurn(play: StoryPlay, seconds: number, hasRightAnswer: boolean): Turn {
  const { correct, incorrect } = play.state.answers;
  const [name] = hasRightAnswer ? correct : [];
  play.endAsking();
  return new Turn(play, {
    kind: 'answer',
    seconds,
    options: correct.length + incorrect.length,
    showAnswer: () => (name === undefined ? undefined : { kind: 'point', name }),
  });
}

/** A skip is no press, and a press that followed a prompt is not the child's own. */
function talliesAfter({ tallies }: StoryState, { questionType, outcome, prompt }: AnswerEntry): StoryState['tallies'] {
  if (outcome === 'skipped' || prompt) return tallies;
  const { correct = 0, presses = 0 } = (Object.hasOwn(tallies, questionType) && tallies[questionType]) || {};
  return { ...tallies, [questionType]: { correct: correct + Number(outcome === 'correct'), presses: presses + 1 } };
}

/** As sar_social_stories does, it gives feedback on the press, and then shows the answer, found or not. */
async function replyPlainly(play: StoryPlay, wasFound: boolean): Promise<void> {
  await play.pace.sleep();
  await play.sayFrom(wasFound ? 'CORRECT_RESPONSES' : 'INCORRECT_RESPONSES');
  play.show(opalCommand('SHOW_CORRECT'));
  await play.sayFrom('ANSWER_FEEDBACK');
  await play.rest(ANSWER_SHOWN_MS);
  play.changeLook({ dimmed: [] });
  play.show(opalCommand('HIDE_CORRECT'));
}

export async function waitForAnswer(play: StoryPlay, seconds: number): Promise<void> {
  const { state } = play;
  const meaning = (name = ''): string => meaningOf(state.question.type, name);
  const response = await takeTries(play, {
    name: play.questionName,
    turn: answerTurn(play, seconds, true),
    most: state.limits.MAX_INCORRECT_RESPONSES,
    listen: (counts) => listenFor(play, 'CORRECT_INCORRECT', counts),
    detailsOf: ({ message, name }) => ({
      target: meaning(message === 'CORRECT' ? name : state.answers.correct[0]),
      response: meaning(name),
    }),
    dims: true,
    counted: (entry) => ({ tallies: talliesAfter(state, entry) }),
    sayWrong: () => play.sayFrom('INCORRECT_RESPONSES'),
  });
  const wasFound = response?.message === 'CORRECT';
  if (!play.isPictureBook && play.teaching.feedback) return replyPlainly(play, wasFound);
  // A right answer is praised and no more, and a child who has no try left is not told to look again.
  return replyTo(play, response, () => play.sayFrom(wasFound ? 'CORRECT_RESPONSES' : 'ANSWER_FEEDBACK'));
}

/** A question with no right answer. The first press is taken, and is neither praised nor marked. */
export async function waitForChoice(play: StoryPlay, seconds: number): Promise<void> {
  await takeTries(play, {
    name: play.questionName,
    turn: answerTurn(play, seconds, false),
    most: 1,
    listen: () => listenFor(play, 'CHOICE'),
    detailsOf: ({ message, name }) => ({
      outcome: message === 'SKIP' ? 'skipped' : 'answered',
      response: meaningOf(play.state.question.type, name),
    }),
    dims: false,
  });
}

export async function waitForStart(play: StoryPlay, seconds: number): Promise<void> {
  const { state } = play;
  // No story is under way, so END has nothing to wait for.
  const isOver = (): boolean => state.isEnding && !state.stack.some(({ script }) => script === null);
  const showAnswer = (): Hand | undefined => {
    const name = /"name":\s*"([^"]*start_button[^"]*)"/.exec(
      state.scene.map(({ properties }) => properties).join(),
    )?.[1];
    return name === undefined ? undefined : { kind: 'point', name };
  };
  const turn = new Turn(play, { kind: 'start', seconds, options: 2, showAnswer, isOver });
  play.endAsking();
  for (;;) {
    listenFor(play, 'START');
    const response = await turn.next();
    play.responses.stop();
    play.showHand(null);
    if (!response) return play.leaveRepeat();
    const { message } = response;
    const entry = entryFor(play, response, {
      ...play.questionName,
      story: '',
      questionType: 'start',
      questionNumber: 0,
    });
    const isLast = message !== 'NO' || entry.attempt >= state.limits.MAX_INCORRECT_RESPONSES;
    state.refusal = REFUSALS[message];
    state.misses = isLast ? 0 : entry.attempt;
    // The choice is stored before the reply, so that a reload never offers the button to a child who has refused it.
    if (isLast && message !== 'START') play.leaveRepeat();
    if (isLast) play.mark();
    else play.keep({ misses: state.misses, refusal: state.refusal });
    if (message === 'SKIP') await play.record(entry);
    else play.save();
    // The time may have run out while the button waited.
    if (message === 'START')
      return play.isPictureBook && isNoStoryAhead(play) ? undefined : play.sayFrom('START_RESPONSES');
    await play.sayFrom('NO_RESPONSES');
    if (isLast) return;
  }
}
