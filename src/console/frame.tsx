import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { useSignal } from '../app/screen/shared.tsx';
import type { Desk } from './desk.ts';
import { Live } from './live/live.tsx';
import { focusOn, ShortcutList, useShortcuts } from './shortcuts.tsx';
import { Chip } from './widgets.tsx';

const LINK_WORDS = { connected: 'connected', connecting: 'dialling', retrying: 'lost, redialling', closed: 'none' };

export function Frame({ desk }: { desk: Desk }): JSX.Element {
  useSignal(desk.changed);
  const [showsShortcuts, setShowsShortcuts] = useState(false);
  useShortcuts({ '?': () => setShowsShortcuts(true), f: focusOn('filter') });
  const link = desk.link?.state ?? 'closed';
  return (
    <>
      <header class="top">
        <img src="icons/icon.svg" alt="" />
        <h1>Opal Console</h1>
        <span class="grow" />
        <Chip label="Bridge" tone={link === 'connected' ? 'good' : link === 'retrying' ? 'problem' : 'note'}>
          {LINK_WORDS[link]}
        </Chip>
        <button type="button" class="button quiet" onClick={() => setShowsShortcuts(true)}>
          Shortcuts{' '}
          <span class="key" aria-hidden="true">
            ?
          </span>
        </button>
      </header>
      <Live desk={desk} />
      <div class="toasts" role="status">
        {desk.toast && <p class={desk.toast.level}>{desk.toast.text}</p>}
      </div>
      {showsShortcuts && <ShortcutList onClose={() => setShowsShortcuts(false)} />}
    </>
  );
}
