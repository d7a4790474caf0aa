import type { AnswerEntry, AskedEntry, QuestionName } from '../../../core/journal/records.ts';
import { STAGE_WIDTH } from '../../../core/stage/geometry.ts';
import { describeTeaching } from '../../nodes/plan-step.ts';
import { describeSupports } from '../../study/supports.ts';
import type { Play } from '../play.ts';
import type { Response } from '../responses.ts';

/** The records of a question and of its answers. */

const OUTCOMES: Record<string, AnswerEntry['outcome']> = { CORRECT: 'correct', INCORRECT: 'incorrect' };

const tutorialFlag = ({ options }: Play) => options.isTutorial && ({ tutorial: true } as const);

/** What a plan's step gives the child, which may differ from what the session was opened with. */
function givenBy({ options, teaching, supports }: Play): Pick<QuestionName, 'step' | 'teaching' | 'supports'> {
  const { step } = options.context;
  if (!step) return {};
  return { step: step.number, teaching: describeTeaching(teaching), supports: describeSupports(supports, true) };
}

export function optionsAmong(names: readonly string[], right: readonly string[] = []): AskedEntry['options'] {
  return [...new Set(names)].map((name) => ({ name, isRight: right.includes(name) }));
}

/** The place in a row of so many on which a drop ended. */
export function slotOf({ x }: Response, places: number): Pick<AnswerEntry, 'slot'> {
  return x === undefined ? {} : { slot: Math.floor((x / STAGE_WIDTH + 0.5) * places) + 1 };
}

export function noteAsked(play: Play, asked: Omit<AskedEntry, 'event'>): void {
  play.note({ kind: 'question', event: 'asked', ...givenBy(play), ...asked, ...tutorialFlag(play) });
  play.recordsWording = asked.text === undefined;
}

export function entryFor(
  play: Play,
  { message, name, time, afterMs, skippedBy }: Response,
  details: QuestionName & Partial<AnswerEntry>,
): AnswerEntry {
  return {
    kind: 'answer',
    ...givenBy(play),
    ...tutorialFlag(play),
    target: '',
    response: '',
    outcome: OUTCOMES[message] ?? 'skipped',
    attempt: play.state.misses + 1,
    responseMs: message === 'SKIP' ? null : play.realMs(afterMs),
    ...(message !== 'SKIP' && { picture: name, pressedAt: time }),
    ...(skippedBy && { skippedBy }),
    ...(play.state.prompt && { prompt: play.state.prompt }),
    ...details,
  };
}
