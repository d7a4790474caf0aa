import { ROBOT_COMMAND } from '../../core/messages/constants.ts';
import { COMING_LINES, GAME_TOPICS, SPEECH_LANGUAGE } from '../../core/messages/topics.ts';
import { GESTURE_MS } from '../../core/stage/sidekick-gestures.ts';
import { ENGLISH, isEnglish } from '../../formats/language-tag.ts';
import type { NodeContext, VoiceChoice } from '../../platform/nodes/node.ts';
import { type Beat, parseRobotText } from '../../platform/nodes/robot-text.ts';
import type { ComingLines, SpeechLanguage } from '../../platform/nodes/speech-language.ts';

const MAX_WAITING_BEATS = 200;
const BEATS_AHEAD = 4;

const voiceOf = (language: string): VoiceChoice => (isEnglish(language) ? {} : { language });

/** Stands in for a robot: speaks and captions its commands through the toucan, and reports its state. */
export function start({ bus, clock, speaker, settings, cue, log }: NodeContext): void {
  const publishState = bus.advertise(GAME_TOPICS.robotState);
  const language = settings.child?.language ?? ENGLISH;
  // Until a game in the page says otherwise, only an English line has a word put in for a missing name.
  let speech: SpeechLanguage = isEnglish(language)
    ? { language, child: 'friend', guardian: 'your grown-up' }
    : { language, child: '', guardian: '' };
  const names = (): Record<string, string> => ({
    'child-name': settings.options['robot.child_name'] ?? speech.child,
    'guardian-name': settings.options['robot.guardian_name'] ?? speech.guardian,
    // The tablet fills these in as it speaks, so that no name reaches a record.
    ...Object.fromEntries((settings.child?.privateKeys ?? []).map((key) => [key, `[${key}]`])),
  });
  let waiting: Beat[] = [];
  let cutShort: (() => void) | undefined;
  let isPerforming = false;
  let isAsleep = false;

  function prepare(beats: Beat[], inLanguage: string): void {
    const texts = beats.map(({ words }) => words).filter((words) => words !== '');
    if (settings.speed === 1) speaker.prepare?.(texts, voiceOf(inLanguage));
  }

  /** Resolves with whether it ran to its end. */
  const interruptibly = (begin: (done: () => void) => () => void): Promise<boolean> =>
    new Promise((resolve) => {
      const stop = begin(() => resolve(true));
      cutShort = () => {
        resolve(false);
        stop();
      };
    });

  async function perform({ gestures, blocks, words }: Beat): Promise<void> {
    for (const [index, gesture] of gestures.entries()) {
      cue({ gesture });
      if (!blocks && words !== '' && index === gestures.length - 1) break;
      publishState({ doing_action: true, is_playing_sound: false });
      if (!(await interruptibly((done) => clock.after(GESTURE_MS[gesture], done)))) return;
    }
    publishState({ doing_action: words === '' || (gestures.length > 0 && !blocks), is_playing_sound: words !== '' });
    if (words === '') return;
    await interruptibly((done) => {
      const playback = speaker.play({
        kind: 'speech',
        text: words,
        byToucan: true,
        ...(speech.isOnPage && { isOnPage: true }),
        ...voiceOf(speech.language),
      });
      void playback.ended.then(done);
      return playback.stop;
    });
  }

  async function performAll(): Promise<void> {
    isPerforming = true;
    for (let beat = waiting.shift(); beat; beat = waiting.shift()) await perform(beat);
    cutShort = undefined;
    isPerforming = false;
    publishState({ doing_action: false, is_playing_sound: false });
  }

  bus.subscribe(SPEECH_LANGUAGE, ({ data }) => {
    speech = JSON.parse(data);
  });
  bus.subscribe(COMING_LINES, ({ data }) => {
    const coming: ComingLines = JSON.parse(data);
    prepare(
      coming.lines.flatMap((line) => parseRobotText(line, names())),
      coming.language,
    );
  });
  bus.subscribe(GAME_TOPICS.robotCommand, ({ command, interrupt, properties }) => {
    if (interrupt || command === ROBOT_COMMAND.SLEEP) {
      waiting = [];
      cutShort?.();
    }
    if (command === ROBOT_COMMAND.SLEEP || command === ROBOT_COMMAND.WAKEUP) {
      isAsleep = command === ROBOT_COMMAND.SLEEP;
      cue({ asleep: isAsleep });
    } else if (command !== ROBOT_COMMAND.DO) log(`Robot command ${command} is not SLEEP, WAKEUP or DO.`);
    else if (isAsleep) log('The robot is asleep, so a line was not said. Send WAKEUP first.');
    else if (waiting.length >= MAX_WAITING_BEATS) log('The robot has too many lines waiting, so one was dropped.');
    else waiting = waiting.concat(parseRobotText(properties, names()));
    // A controller on ROS announces nothing, but its words can be made during a gesture or an earlier line.
    if (waiting.length > 0) prepare(waiting.slice(0, BEATS_AHEAD), speech.language);
    if (!isPerforming) void performAll();
  });
  cue({ asleep: false });
  prepare([], language);
}
