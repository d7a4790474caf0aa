import { messageOf, quote } from '../../core/util/errors.ts';
import { type GoalOf, serveAction } from '../../platform/nodes/action.ts';
import type { NodeContext } from '../../platform/nodes/node.ts';
import { textOption, topicOption } from '../../platform/nodes/options.ts';
import { realTime } from '../../platform/nodes/real-time.ts';
import { setUp } from '../../platform/nodes/set-up.ts';
import { speechProblem } from '../../platform/nodes/speech-limit.ts';
import { expandPhrase, type PhraseTable, readPhrases } from './phrases.ts';
import { SpeechGoal } from './speech-goal.ts';
import { parseUtterance } from './utterance.ts';

const LONGEST_WAIT_S = 3600;
// The table is read again after this, so that an edit is heard without a restart.
const PHRASES_FRESH_MS = 2000;

type TtsGoal = GoalOf<'pal_interaction_msgs/TtsAction'>;

export const OPTIONS = { action: topicOption('/tts'), phrases: textOption('audio/phrases.json') };

function goalProblem({ rawtext, text, wait_before_speaking: wait }: TtsGoal): string | undefined {
  if (!(wait >= 0 && wait <= LONGEST_WAIT_S))
    return `wait_before_speaking must be from 0 to ${LONGEST_WAIT_S} seconds, not ${wait}`;
  if (rawtext.text.trim() !== '') return speechProblem(rawtext.text);
  return text.key === '' ? 'it needs rawtext.text, or text.section and text.key' : undefined;
}

/** Stands in for PAL's text-to-speech action. */
export function start(context: NodeContext): void {
  const node = setUp('tts', OPTIONS, context);
  const { options, content, report } = node;
  const clock = realTime(node);
  let phrases: Promise<PhraseTable> | undefined;
  let current: SpeechGoal | undefined;

  function freshPhrases(): Promise<PhraseTable> {
    if (phrases) return phrases;
    clock.after(PHRASES_FRESH_MS, () => {
      phrases = undefined;
    });
    phrases = content().then((files) => readPhrases(files, options.phrases));
    return phrases;
  }

  async function speakGoal(speechGoal: SpeechGoal, goal: TtsGoal): Promise<void> {
    const isRaw = goal.rawtext.text.trim() !== '';
    const { text, warnings } = isRaw
      ? { text: goal.rawtext.text, warnings: [] }
      : expandPhrase(await freshPhrases(), goal.text);
    const problem = speechProblem(text);
    if (problem) throw new Error(problem);
    if (speechGoal.isOver) return;
    for (const warning of warnings) speechGoal.warnings.add(warning);
    report(`Saying ${quote(text)}`);
    const voice = goal.speakerName || (isRaw ? goal.rawtext : goal.text).lang_id;
    await speechGoal.speak(parseUtterance(text), voice, goal.wait_before_speaking * 1000);
  }

  serveAction(node, options.action, 'pal_interaction_msgs/TtsAction', (goal, handle) => {
    const problem = goalProblem(goal);
    if (problem) throw new Error(problem);
    current?.end('PREEMPTED', 'a new goal came');
    const speechGoal = new SpeechGoal(node, handle);
    current = speechGoal;
    void speakGoal(speechGoal, goal)
      .catch((error) => speechGoal.end('ABORTED', messageOf(error)))
      .then(() => current === speechGoal && report('Quiet'));
    return () => speechGoal.end('PREEMPTED', 'it was cancelled');
  });
  report('Quiet');
  node.speaker.prepare?.([]);
}
