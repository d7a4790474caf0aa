import { STAGE_HIDDEN, STAGE_QUERY } from '../../core/messages/topics.ts';
import { GESTURE_MS } from '../../core/stage/sidekick-gestures.ts';
import type { Cancel } from '../../core/util/clock.ts';
import { AFTER_SPEECH_SECONDS, BEFORE_SPEECH_SECONDS, lookingSeconds } from '../../platform/content/book-pace.ts';
import type { NodeContext } from '../../platform/nodes/node.ts';
import { type Option, secondsOption } from '../../platform/nodes/options.ts';
import { setUp } from '../../platform/nodes/set-up.ts';
import { PAGE_SHOWN, type ShownPage, TURN_PAGE } from './topics.ts';

const onOrOff: Option<boolean> = {
  usual: 'on',
  expected: 'on or off',
  parse: (text) => (/^(on|off)$/i.test(text) ? text.toLowerCase() === 'on' : undefined),
};

export const OPTIONS = { turn: onOrOff, pause: secondsOption(AFTER_SPEECH_SECONDS) };

const BEFORE_ENDING_MS = 1200;

/** Reads the open book aloud through the toucan, and turns its pages as far as the end of the story. */
export function start(context: NodeContext): void {
  const { bus, clock, speaker, options, cue, report } = setUp('reader', OPTIONS, context);
  const turn = bus.advertise(TURN_PAGE);
  let page: ShownPage | undefined;
  let isHidden = false;
  let stop: Cancel | undefined;

  /** With no caption, which would cover the page's own text. */
  function say(line: { text: string; language?: string }, then: () => void): void {
    const playback = speaker.play({ kind: 'speech', ...line, byToucan: true, isOnPage: true });
    let isWanted = true;
    stop = () => {
      isWanted = false;
      playback.stop();
    };
    void playback.ended.then(({ outcome }) => isWanted && outcome !== 'stopped' && then());
  }

  function readFrom(shown: ShownPage, index: number): void {
    const line = shown.lines[index];
    const lookingTime = lookingSeconds(shown.lines) * 1000;
    if (line) say(line, () => readFrom(shown, index + 1));
    else if (shown.ending) stop = clock.after(BEFORE_ENDING_MS + lookingTime, () => finish(shown));
    else if (options.turn && shown.hasMore)
      stop = clock.after(options.pause * 1000 + lookingTime, () => turn({ data: shown.name }));
  }

  /** The toucan says "The end", waves and falls asleep, so that the child is not left waiting for more. */
  function finish({ name, ending }: ShownPage): void {
    const wave = (): void => {
      cue({ gesture: 'wave' });
      report(`Finished at ${name}`);
      stop = clock.after(GESTURE_MS.wave, () => cue({ asleep: true }));
    };
    if (ending?.text) say(ending, wave);
    else wave();
  }

  function startOver(): void {
    stop?.();
    const shown = isHidden ? undefined : page;
    report(shown ? `Reading ${shown.name}` : 'Waiting for a book');
    if (!shown) return;
    cue({ asleep: false });
    stop = clock.after(BEFORE_SPEECH_SECONDS * 1000, () => readFrom(shown, 0));
  }

  bus.subscribe(PAGE_SHOWN, ({ data }) => {
    page = data === '' ? undefined : JSON.parse(data);
    startOver();
  });
  bus.subscribe(STAGE_HIDDEN, ({ data }) => {
    if (data === isHidden) return;
    isHidden = data;
    startOver();
  });
  bus.advertise(STAGE_QUERY)({});
  startOver();
}
