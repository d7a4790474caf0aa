import { GAME_TOPICS, SPEECH_LANGUAGE } from '../../../core/messages/topics.ts';
import type { Cancel } from '../../../core/util/clock.ts';
import { readingMs } from '../../content/sentences.ts';
import type { NodeContext } from '../../nodes/node.ts';
import { parseRobotText } from '../../nodes/robot-text.ts';
import type { SpeechLanguage } from '../../nodes/speech-language.ts';

const LINGERS_MS = 6000;

/** Captions a robot's lines as the toucan's are, so that a child who reads has the same help in each condition. */
export function captionRobot({ bus, clock, cue, settings: { child } }: NodeContext): void {
  // The tablet fills these in as it draws, so that no name reaches a record.
  const ownNames = Object.fromEntries((child?.privateKeys ?? []).map((key) => [key, `[${key}]`]));
  let speech: SpeechLanguage | undefined;
  let cancelClearing: Cancel | undefined;
  bus.subscribe(SPEECH_LANGUAGE, ({ data }) => {
    speech = JSON.parse(data);
  });
  bus.subscribe(GAME_TOPICS.robotCommand, ({ properties }) => {
    const names = { 'child-name': speech?.child ?? '', 'guardian-name': speech?.guardian ?? '', ...ownNames };
    const beats = speech?.isOnPage ? [] : parseRobotText(properties, names);
    const caption = beats.flatMap(({ words }) => words || []).join(' ');
    cue({ caption });
    cancelClearing?.();
    if (caption) cancelClearing = clock.after(readingMs(caption) + LINGERS_MS, () => cue({ caption: '' }));
  });
}
