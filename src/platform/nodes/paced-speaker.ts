import type { Clock } from '../../core/util/clock.ts';
import type { Playback, SoundEnding, SoundRequest, Speaker } from './node.ts';

const CALM_REQUESTS_A_SECOND = 20;
const SETTLE_MS = 150;

function deferred(clock: Clock, play: () => Playback): Playback {
  let stop: () => void;
  const ended = new Promise<SoundEnding>((resolve) => {
    const cancel = clock.after(SETTLE_MS, () => {
      const playback = play();
      stop = playback.stop;
      resolve(playback.ended);
    });
    stop = () => {
      cancel();
      resolve({ outcome: 'stopped' });
    };
  });
  return { ended, stop: () => stop() };
}

/** In a flood each request waits a moment, so that those which the next one stops never reach the page or its journal. */
export function pacedSpeaker(clock: Clock, speaker: Speaker): Speaker {
  const recent: number[] = [];
  return {
    state: () => speaker.state(),
    prepare: (texts, choice) => speaker.prepare?.(texts, choice),
    play(request: SoundRequest) {
      recent.push(clock.now());
      const oldest = recent.length > CALM_REQUESTS_A_SECOND ? recent.shift() : undefined;
      const isCrowded = oldest !== undefined && clock.now() - oldest < 1000;
      return isCrowded ? deferred(clock, () => speaker.play(request)) : speaker.play(request);
    },
  };
}
