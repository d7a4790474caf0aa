import { listenToAll } from '../../../core/util/signal.ts';
import type { AudioOutput } from '../../../platform/audio/output.ts';
import type { Alerts } from '../../../platform/client/alerts.ts';
import { APP_URL } from '../../../platform/client/server.ts';
import type { StageCover } from '../stage-cover.ts';

// A server that is out of reach, or a question that can wait, is no reason to mark a child's screen.
const QUIET_ALERTS = [
  'access',
  'backup',
  'earlier records',
  'session repeat',
  'voice late',
  'voice storage',
  'voice text',
];

/** Two small marks in the stage's corner: sound is waiting for a touch, and something needs the adult. Neither says why. */
export function showBadges(audio: AudioOutput, alerts: Alerts, cover: StageCover): void {
  const muted = Object.assign(new Image(), { alt: 'Sound is off until the screen is touched', hidden: true });
  const attention = Object.assign(document.createElement('span'), { className: 'badge-attention', hidden: true });
  attention.textContent = 'Adult: hold both top corners, or press Esc';
  const corner = Object.assign(document.createElement('aside'), { className: 'badges', ariaLabel: 'Notices' });
  corner.append(attention, muted);
  document.body.append(corner);

  audio.muted.listen(() =>
    Object.assign(muted, { src: new URL('graphics/ui/muted.svg', APP_URL).href, hidden: false }),
  );
  audio.device.changed.listen((state) => {
    if (state === 'ready') muted.hidden = true;
  });
  const showAttention = (): void => {
    attention.hidden = cover.isOn || alerts.all.every(({ key }) => QUIET_ALERTS.includes(key));
  };
  listenToAll([alerts.changed, cover.changed], showAttention);
  showAttention();
}
