import type { App } from '../app.ts';
import { APP_URL } from '../server.ts';

/** Two small marks in the stage's corner: sound is waiting for a touch, and something needs the adult. Neither says why. */
export function showBadges(app: App): void {
  const muted = Object.assign(new Image(), { alt: 'Sound is off until the screen is touched', hidden: true });
  const attention = Object.assign(document.createElement('span'), { className: 'badge-attention', hidden: true });
  attention.textContent = 'Adult: hold both top corners, or press Esc';
  const corner = Object.assign(document.createElement('aside'), { className: 'badges', ariaLabel: 'Notices' });
  corner.append(attention, muted);
  document.body.append(corner);

  app.audio.muted.listen(() =>
    Object.assign(muted, { src: new URL('graphics/ui/muted.svg', APP_URL).href, hidden: false }),
  );
  app.changed.listen(() => {
    if (!muted.hidden && app.audio.device.state === 'ready') muted.hidden = true;
    // A server that is merely out of reach is no reason to mark a child's screen.
    const isHidden = app.isCovered || app.alerts.all.every(({ key }) => key === 'access' || key === 'backup');
    if (attention.hidden !== isHidden) attention.hidden = isHidden;
  });
}
