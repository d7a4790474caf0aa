import { topic } from '../../core/messages/topics.ts';
import type { NodeContext, Playback, SoundRequest } from '../../platform/nodes/node.ts';
import { secondsOption, topicOption } from '../../platform/nodes/options.ts';
import { setUp } from '../../platform/nodes/set-up.ts';
import { speechProblem } from '../../platform/nodes/speech-limit.ts';

export const OPTIONS = {
  playback_topic: topicOption('/cyborg_audio/playback'),
  playback_feedback_topic: topicOption('/cyborg_audio/feedback_playback'),
  speech_topic: topicOption('/cyborg_audio/text_to_speech'),
  speech_feedback_topic: topicOption('/cyborg_audio/feedback_text_to_speech'),
  timeout: secondsOption(200),
};

interface Channel {
  noun: 'playback' | 'utterance';
  commands: string;
  feedback: string;
  preempt: string;
  timeoutMs?: number;
  play(text: string): Playback;
}

/** One thing at a time: a new command preempts the last, and each gets one line of feedback. */
function serveChannel({ bus, clock, log }: NodeContext, channel: Channel, busy: (isBusy: boolean) => void): void {
  const { noun, timeoutMs } = channel;
  const publish = bus.advertise(topic(channel.feedback, 'std_msgs/String', 'keep'));
  let endCurrent: ((word: string) => void) | undefined;
  bus.subscribe(topic(channel.commands, 'std_msgs/String'), ({ data }) => {
    endCurrent?.('preempted');
    if (data.trim() === channel.preempt) return;
    const playback = channel.play(data);
    const cancelTimeout = timeoutMs === undefined ? undefined : clock.after(timeoutMs, () => end('timeout'));
    function end(word: string): void {
      if (endCurrent !== end) return;
      endCurrent = undefined;
      cancelTimeout?.();
      playback.stop();
      publish({ data: `${noun} ${word}` });
      busy(false);
    }
    endCurrent = end;
    busy(true);
    void playback.ended.then(({ outcome, detail }) => {
      // Its clients know no word for a failure, and would wait for ever on a new one.
      if (outcome === 'failed') log(`A request on ${channel.commands} failed: ${detail}`);
      end(outcome === 'stopped' ? 'preempted' : 'finished');
    });
  });
}

/** Plays files and speaks, the two independent, and says when each has ended. */
export function start(context: NodeContext): void {
  const node = setUp('cyborg', OPTIONS, context);
  const { speaker, options, report } = node;
  const play = (request: SoundRequest, problem: string | undefined): Playback =>
    problem ? { ended: Promise.resolve({ outcome: 'failed', detail: problem }), stop() {} } : speaker.play(request);
  const channels: Channel[] = [
    {
      noun: 'playback',
      commands: options.playback_topic,
      feedback: options.playback_feedback_topic,
      preempt: 'PreemptPlayback',
      timeoutMs: options.timeout * 1000,
      play: (name) => play({ kind: 'file', name }, name.trim() === '' ? 'it names no file' : undefined),
    },
    {
      noun: 'utterance',
      commands: options.speech_topic,
      feedback: options.speech_feedback_topic,
      preempt: 'PreemptUtterance',
      play: (text) => play({ kind: 'speech', text }, speechProblem(text)),
    },
  ];
  const busy = { playback: false, utterance: false };
  for (const channel of channels) {
    serveChannel(node, channel, (isBusy) => {
      busy[channel.noun] = isBusy;
      if (busy.playback) report(busy.utterance ? 'Playing and speaking' : 'Playing');
      else report(busy.utterance ? 'Speaking' : 'Quiet');
    });
  }
  report('Quiet');
}
