import { SOUND_COMMAND } from '../../core/messages/constants.ts';
import { toTime } from '../../core/messages/stamp.ts';
import { topic } from '../../core/messages/topics.ts';
import { type Cancel, every } from '../../core/util/clock.ts';
import { messageOf } from '../../core/util/errors.ts';
import { serveAction } from '../../platform/nodes/action.ts';
import type { NodeContext, SoundEnding, SoundState } from '../../platform/nodes/node.ts';
import { rateOption, topicOption, wholeOption } from '../../platform/nodes/options.ts';
import { realTime } from '../../platform/nodes/real-time.ts';
import { setUp } from '../../platform/nodes/set-up.ts';
import { describeSound, diagnose } from './diagnostics.ts';
import { Mixer } from './mixer.ts';
import { type RosSoundRequest, soundOf } from './request.ts';

const FEEDBACK_MS = 1000;
const GOAL_ENDINGS = {
  finished: 'SUCCEEDED',
  stopped: 'PREEMPTED',
  failed: 'ABORTED',
  'timed out': 'ABORTED',
} as const;

export const OPTIONS = {
  topic: topicOption('/robotsound'),
  action: topicOption('/sound_play'),
  diagnostics_topic: topicOption('/diagnostics'),
  diagnostics_rate: rateOption(1),
  max_copies: wholeOption(2, 1, 16),
  max_sounds: wholeOption(32, 1, 48),
};

/** Stands in for sound_play: its topic, its action and its diagnostics. */
export function start(context: NodeContext): void {
  const node = setUp('sound', OPTIONS, context);
  const { bus, speaker, options, log, report } = node;
  const clock = realTime(node);
  const publishDiagnostics = bus.advertise(topic(options.diagnostics_topic, 'diagnostic_msgs/DiagnosticArray'));
  let state: SoundState = 'ready';
  const mixer: Mixer = new Mixer(speaker, options, () => report(describeSound(state, mixer.activeCount)));

  function obey(request: RosSoundRequest, onEnd: (ending: SoundEnding) => void): Cancel | undefined {
    const sound = soundOf(request);
    if (!sound || request.command === SOUND_COMMAND.PLAY_STOP) {
      mixer.stop(sound?.key);
      return undefined;
    }
    const stop = mixer.play(sound, request.command === SOUND_COMMAND.PLAY_START, onEnd);
    const { volume } = sound.request;
    if (volume !== request.volume) log(`Volume runs from 0 to 1, so ${sound.label} plays at ${volume}.`);
    else if (volume === 0) log(`${sound.label} has volume 0, so it is silent. Send volume 1 to hear it.`);
    return stop;
  }

  function logFailure({ outcome, detail }: SoundEnding): void {
    if (GOAL_ENDINGS[outcome] === 'ABORTED') log(`A request on ${options.topic} ${outcome}: ${detail}`);
  }

  bus.subscribe(topic(options.topic, 'sound_play/SoundRequest'), (request) => {
    try {
      obey(request, logFailure);
    } catch (error) {
      log(`A request on ${options.topic} was dropped: ${messageOf(error)}`);
    }
  });

  serveAction(node, options.action, 'sound_play/SoundRequestAction', ({ sound_request }, goal) => {
    // As in sound_play, a goal stops every other sound. One that means nothing is refused first.
    soundOf(sound_request);
    mixer.stop();
    const began = clock.now();
    // As in sound_play, the stamp is the time since the goal arrived.
    const progress = (playing: boolean) => ({ playing, stamp: toTime(clock.now() - began) });
    const stop = obey(sound_request, ({ outcome, detail }) => {
      stopFeedback();
      goal.end(GOAL_ENDINGS[outcome], detail, progress(false));
    });
    if (!stop) {
      goal.end('SUCCEEDED', '', progress(false));
      return () => undefined;
    }
    const stopFeedback = every(clock, FEEDBACK_MS, () => goal.feedback(progress(true)));
    goal.feedback(progress(true));
    return stop;
  });

  every(clock, 1000 / options.diagnostics_rate, async () => {
    state = await speaker.state();
    publishDiagnostics(diagnose(state, mixer.activeCount));
    report(describeSound(state, mixer.activeCount));
  });
  report(describeSound(state, 0));
  speaker.prepare?.([]);
}
