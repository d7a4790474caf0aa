import type { SidekickCue } from '../../core/stage/sidekick.ts';
import { type Clock, sleep } from '../../core/util/clock.ts';
import { readingMs, sentencesOf } from '../content/sentences.ts';
import type { SoundEnding, SoundRequest, Speaker } from '../nodes/node.ts';

const SOUND_FILE_MS = 1000;

/** Makes no sound, but takes as long as an adult would to read each line, and captions it as the tablet does. */
export function timedSpeaker(clock: Clock, cue: (cue: SidekickCue) => void): Speaker {
  async function perform(request: SoundRequest, isStopped: () => boolean): Promise<void> {
    request.started?.();
    if (request.kind === 'file') return sleep(clock, SOUND_FILE_MS);
    const { text, isOnPage, isQuiet, byToucan } = request;
    for (const sentence of sentencesOf(text)) {
      if (isStopped()) return;
      if (!isQuiet) cue({ caption: isOnPage ? '' : sentence, ...(byToucan && { talking: true }) });
      await sleep(clock, readingMs(sentence));
    }
    if (!isQuiet && byToucan) cue({ talking: false });
  }
  return {
    state: async () => 'ready',
    play(request) {
      let isStopped = false;
      let end = (_: SoundEnding): void => undefined;
      const ended = new Promise<SoundEnding>((resolve) => {
        end = resolve;
      });
      void perform(request, () => isStopped).then(() => end({ outcome: 'finished' }));
      const stop = (): void => {
        isStopped = true;
        end({ outcome: 'stopped' });
      };
      return { ended, stop };
    },
  };
}
