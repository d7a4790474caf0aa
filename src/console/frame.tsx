import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { useSignal } from '../app/screen/shared.tsx';
import type { Desk } from './desk.ts';
import { Live } from './live/live.tsx';
import { Records } from './records/records.tsx';
import { Replay } from './replay/replay.tsx';
import { focusOn, ShortcutList, useShortcuts } from './shortcuts.tsx';
import { Chip } from './widgets.tsx';

const LINK_WORDS = { connected: 'connected', connecting: 'dialling', retrying: 'lost, redialling', closed: 'none' };

/** `#records`, `#replay=ID`, or else the live view. */
function useRoute(): { view: 'live' | 'records' | 'replay'; id: string } {
  const [hash, setHash] = useState(location.hash);
  useEffect(() => {
    const follow = (): void => setHash(location.hash);
    window.addEventListener('hashchange', follow);
    return () => window.removeEventListener('hashchange', follow);
  }, []);
  const id = new URLSearchParams(hash.slice(1)).get('replay') ?? '';
  return { view: id ? 'replay' : hash === '#records' ? 'records' : 'live', id };
}

export function Frame({ desk }: { desk: Desk }): JSX.Element {
  useSignal(desk.changed);
  const [showsShortcuts, setShowsShortcuts] = useState(false);
  useShortcuts({ '?': () => setShowsShortcuts(true), f: focusOn('filter') });
  const { view, id } = useRoute();
  const link = desk.link?.state ?? 'closed';
  return (
    <>
      <header class="top">
        <img src="icons/icon.svg" alt="" />
        <h1>Opal Console</h1>
        <nav aria-label="Views">
          <a href="#live" aria-current={view === 'live' ? 'page' : undefined}>
            Live
          </a>
          <a href="#records" aria-current={view === 'live' ? undefined : 'page'}>
            Records
          </a>
        </nav>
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
      {view === 'live' && <Live desk={desk} />}
      {view === 'records' && <Records desk={desk} />}
      {view === 'replay' && <Replay key={id} desk={desk} id={id} />}
      <div class="toasts" role="status">
        {desk.toast && <p class={desk.toast.level}>{desk.toast.text}</p>}
      </div>
      {showsShortcuts && <ShortcutList onClose={() => setShowsShortcuts(false)} />}
    </>
  );
}
