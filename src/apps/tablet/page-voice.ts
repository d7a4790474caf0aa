import { listenToAll } from '../../core/util/signal.ts';
import type { AudioOutput } from '../../platform/audio/output.ts';
import type { Alerts } from '../../platform/client/alerts.ts';
import type { PageSettings } from '../../platform/client/page-settings.ts';
import type { StageCover } from './stage-cover.ts';

interface VoiceParts {
  audio: AudioOutput;
  alerts: Alerts;
  cover: StageCover;
  settings: PageSettings;
}

/** Each key's problem and its fix, where it has one. */
function troubles({ status, isLate, metUnsayable }: AudioOutput['builtin']): [string, string | false, string][] {
  return [
    [
      'built-in voice',
      status.state === 'failed' && 'The built-in voice could not start, so its lines are only captioned.',
      'Play goes on, and it is tried again. Bring this tablet in reach of the server, then press Test sound.',
    ],
    [
      'voice late',
      isLate && 'The built-in voice is not ready yet, so lines are only captioned for now.',
      'Play goes on, and it speaks as soon as it can. Stay on the network.',
    ],
    [
      'voice text',
      metUnsayable && 'The built-in voice could not say a line, so that was only captioned.',
      'It reads English words, and no pictures or other alphabets. Reword the line, or record it.',
    ],
    [
      'voice storage',
      status.isStored === false && isSecureContext && 'The built-in voice could not be saved on this tablet.',
      'It speaks now, but will not without the network. Free some space, leave private browsing, and reload.',
    ],
  ];
}

/** Lets the built-in voice load from now on, and keeps the adult and the session's record told of it. */
export function followVoice({ audio, alerts, cover, settings }: VoiceParts): void {
  audio.builtin.changed.listen(() => {
    for (const [key, text, tip] of troubles(audio.builtin)) {
      // A visit to the start screen leaves no record.
      if (text && !cover.isOn) audio.speech.tell(text);
      alerts.report(key, text || undefined, tip);
    }
  });
  // A tablet may go offline straight from its start screen.
  const loadIfNeeded = (): void => {
    const { voice, speed } = settings.read().settings;
    if (cover.isOn && speed === 1) audio.prepare([], {}, voice);
  };
  listenToAll([settings.changed, cover.changed], loadIfNeeded);
  audio.builtin.allow();
  loadIfNeeded();
}
