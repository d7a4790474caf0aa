import { toTime } from '../../core/messages/stamp.ts';
import type { Cancel } from '../../core/util/clock.ts';
import { readingMs } from '../../platform/content/sentences.ts';
import type { GoalHandle } from '../../platform/nodes/action.ts';
import type { NodeContext } from '../../platform/nodes/node.ts';
import type { Sentence, Token } from './utterance.ts';

const EVENT = { START: 1, FINISHED: 8, MARK: 16, WORD: 32, SENTENCE: 128 } as const;
// Feedback and results travel apart, and a client ignores feedback that comes after the result.
const RESULT_AFTER_MS = 100;
const SENTENCES_AHEAD = 3;

type Goal = GoalHandle<'pal_interaction_msgs/TtsAction'>;

/** One goal, from its wait to its result. */
export class SpeechGoal {
  readonly warnings = new Set<string>();
  readonly #context: Pick<NodeContext, 'clock' | 'speaker'>;
  readonly #goal: Goal;
  readonly #said: string[] = [];
  #words: string[] = [];
  #began = 0;
  #stopStep: Cancel | undefined;
  #isSaid = false;
  #isOver = false;

  constructor(context: Pick<NodeContext, 'clock' | 'speaker'>, goal: Goal) {
    this.#context = context;
    this.#goal = goal;
  }

  get isOver(): boolean {
    return this.#isOver;
  }

  async speak(sentences: Sentence[], voice: string, waitMs: number): Promise<void> {
    const prepareFrom = (index: number): void =>
      this.#context.speaker.prepare?.(
        sentences.slice(index, index + SENTENCES_AHEAD).map(({ text }) => text),
        { voice },
      );
    prepareFrom(0);
    if (waitMs > 0 && !this.#isOver) {
      await new Promise<void>((resolve) => {
        const cancel = this.#context.clock.after(waitMs, resolve);
        this.#stopStep = () => resolve(cancel());
      });
    }
    this.#words = sentences.flatMap(({ tokens }) => tokens.flatMap((token) => ('word' in token ? [token.word] : [])));
    this.#began = this.#context.clock.now();
    this.#tell(EVENT.START);
    for (const [index, sentence] of sentences.entries()) {
      if (this.#isOver) break;
      if (index > 0) prepareFrom(index);
      await this.#say(sentence, voice);
    }
    this.#tell(EVENT.FINISHED);
    if (this.#isOver) return;
    this.#isSaid = true;
    this.#stopStep = this.#context.clock.after(RESULT_AFTER_MS, () => this.end('SUCCEEDED'));
  }

  /** The result's text is as much as was said. Once all is said, nothing preempts it. */
  end(status: Parameters<Goal['end']>[0], cause = ''): void {
    if (this.#isOver) return;
    this.#isOver = true;
    this.#stopStep?.();
    const [ending, why] = this.#isSaid ? (['SUCCEEDED', ''] as const) : [status, cause];
    const msg = [why, ...this.warnings].filter(Boolean).join('; ');
    this.#goal.end(ending, why, { text: this.#said.join(' '), msg });
  }

  /** Many voices report no words, so they are timed at reading pace, and squared with the voice at each sentence's end. */
  async #say({ text, tokens }: Sentence, voice: string): Promise<void> {
    const { clock, speaker } = this.#context;
    const waiting = [...tokens];
    let cancelTimer: Cancel | undefined;
    const reach = (offset: number): void => {
      while (waiting[0] && waiting[0].offset <= offset) this.#pass(waiting.shift() as Token);
      const next = waiting[0]?.offset;
      if (next === undefined || this.#isOver) return;
      cancelTimer = clock.after(readingMs(text.slice(offset, next)) - readingMs(''), () => reach(next));
    };
    if (text !== '') {
      const playback = speaker.play({ kind: 'speech', text, voice, started: () => reach(0) });
      this.#stopStep = playback.stop;
      const { outcome, detail = '' } = await playback.ended;
      cancelTimer?.();
      if (outcome !== 'finished') this.end(outcome === 'stopped' ? 'PREEMPTED' : 'ABORTED', detail);
      this.warnings.add(detail);
    }
    reach(text.length);
    if (text !== '') this.#tell(EVENT.SENTENCE);
  }

  #pass(token: Token): void {
    if ('mark' in token) this.#tell(EVENT.MARK, token.mark);
    else {
      this.#said.push(token.word);
      this.#tell(EVENT.WORD);
    }
  }

  /** As Tts.action asks: the time since the speech began, and all the text so far. */
  #tell(event_type: number, id = ''): void {
    const timestamp = toTime(this.#context.clock.now() - this.#began);
    const next_word = this.#words[this.#said.length] ?? '';
    this.#goal.feedback({ event_type, timestamp, text_said: this.#said.join(' '), next_word, marks: { id } });
  }
}
