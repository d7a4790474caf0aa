import type { ActivityEntry, AnswerEntry, JournalRecord } from '../../../core/journal/records.ts';
import { withoutGestures } from '../../../platform/content/sentences.ts';
import { isMeasure } from '../../../platform/tables/summary/activity-log.ts';
import { isAnswerPress } from '../../../platform/tables/summary/play-clock.ts';
import { ENDING_LABELS, storyTitle } from '../records/words.ts';

/** A session's records as the sentences that an adult would use. */

export interface Sentence {
  /** Decides its colour. */
  group: 'Presses' | 'Game' | 'Robot' | 'Notes';
  title: string;
  detail: string;
}

export interface FeedContext {
  /** The game records which presses it counted, so a press alone says nothing of right or wrong. */
  hasGame: boolean;
  uncounted: Set<JournalRecord>;
}

const CONTROL_WORDS: Record<string, string> = {
  PAUSE: 'Paused',
  CONTINUE: 'Continued',
  END: 'Asked to end after this story',
  PLAY_TUTORIAL: 'Tutorial started',
};

const BUTTON_WORDS: Record<string, string> = {
  again: 'Asked to hear it again',
  break: 'Asked for a break',
  back: 'Came back from the break',
};

export const isOfGame = ({ kind }: JournalRecord): boolean =>
  kind === 'activity' || kind === 'story' || kind === 'question' || kind === 'answer';

function pressWords(record: JournalRecord & { kind: 'action' }, { hasGame, uncounted }: FeedContext): [string, string] {
  if (uncounted.has(record)) return [`Pressed ${record.objectName}`, 'during the pause: not counted'];
  if (!isAnswerPress(record) || hasGame)
    return [record.message === 'START' ? 'Pressed the start button' : `Pressed ${record.objectName}`, ''];
  return [record.message === 'CORRECT' ? 'Right' : 'Wrong', `pressed ${record.objectName}`];
}

function answerWords({ outcome, response, target, questionType, prompt, slot }: AnswerEntry): [string, string] {
  if (outcome === 'skipped') return ['No answer', 'the game goes on'];
  if (outcome === 'passed') return ['Passed', 'the child chose not to answer'];
  if (outcome === 'answered') return ['Answered', response];
  if (questionType === 'arrange')
    return [outcome === 'correct' ? 'Scene put in its place' : 'Scene put in a wrong place', response];
  if (slot && outcome === 'incorrect') return ['Wrong', `put ${response} in place ${slot}`];
  return outcome === 'correct'
    ? [prompt ? `Right, after a ${prompt}` : 'Right', `answered ${response}`]
    : ['Wrong', `answered ${response}, and it was ${target}`];
}

/** The story game's own start and end are the session's, which have their own words. */
function activityWords(record: ActivityEntry): [title: string, detail?: string] | undefined {
  const { activity, number, level } = record;
  if (number === 0) return undefined;
  if (record.event === 'began') return [`Activity: ${activity}`, isMeasure(record) ? '' : `at level ${level}`];
  const { outcome, detail, nextLevel = level } = record;
  if (outcome === 'failed') return [`Activity failed: ${activity}`, detail && `(${detail})`];
  return [`Activity ${outcome}: ${activity}`, nextLevel === level ? '' : `next time at level ${nextLevel}`];
}

function gameWords(record: JournalRecord): [title: string, detail?: string] | undefined {
  switch (record.kind) {
    case 'story':
      return [`Story: ${storyTitle(record.story)}`, `at level ${record.level}`];
    case 'activity':
      return activityWords(record);
    case 'session':
      if (record.event === 'closed')
        return [`Session ended: ${ENDING_LABELS[record.ending].toLowerCase()}`, record.detail && `(${record.detail})`];
      return [record.event === 'opened' ? 'Session started' : 'Session taken up again'];
    case 'state':
      return record.state === 'USER_TIMEOUT' ? ['The answer time ran out'] : undefined;
    case 'question':
      if (record.event === 'prompted') return [`The hand showed the answer, as a ${record.prompt}`];
      return record.event === 'repeated' ? ['Question said again'] : undefined;
    case 'clock':
      return record.event === 'slept'
        ? ['The tablet slept']
        : ['The tablet’s clock was changed', '(answer times are not affected)'];
    case 'button':
      return [BUTTON_WORDS[record.name] ?? ''];
    case 'control': {
      if (record.command === 'SKIP_RESPONSE' && record.by) return ['Skipped by the adult'];
      const words = CONTROL_WORDS[record.command];
      return words ? [words] : undefined;
    }
    default:
      return undefined;
  }
}

/** Undefined for a record that only a programmer would want to see. */
export function plainWords(record: JournalRecord, context: FeedContext): Sentence | undefined {
  const sentence = (group: Sentence['group'], [title, detail = '']: [string, string?]): Sentence => ({
    group,
    title,
    detail,
  });
  if (record.kind === 'action')
    return record.action === 'press' ? sentence('Presses', pressWords(record, context)) : undefined;
  if (record.kind === 'answer') return sentence('Presses', answerWords(record));
  if (record.kind === 'marker') return sentence('Notes', ['Marked', record.name]);
  if (record.kind === 'note') return sentence('Notes', ['Note', record.text]);
  if (record.kind === 'withdrawal') return sentence('Notes', ['A note was withdrawn']);
  if (record.kind === 'log')
    return sentence('Notes', ['', record.text.replace(/^\w+: (.)/, (_, first: string) => first.toUpperCase())]);
  if (record.kind === 'robot') {
    const words = withoutGestures(record.text);
    return words === '' ? undefined : sentence('Robot', ['Said', `“${words}”`]);
  }
  const words = gameWords(record);
  return words && sentence('Game', words);
}
