import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { useHash, useSignals } from '../../platform/ui/hooks.ts';
import { Button, Chip } from '../../platform/ui/widgets.tsx';
import { ContentPage } from './content-page.tsx';
import { Live } from './live/live.tsx';
import { PilotBanner } from './pilot/pilot-banner.tsx';
import { PlanPage } from './plan-page.tsx';
import { Records } from './records/records.tsx';
import { Replay } from './replay/replay.tsx';
import { LazyResults } from './results/lazy-results.tsx';
import { focusOn, ShortcutList, useShortcuts } from './shortcuts.tsx';
import { StudyNotices } from './study/study-notices.tsx';
import { StudyPage } from './study/study-page.tsx';
import type { Workspace } from './workspace.ts';

const LINK_WORDS = { connected: 'connected', connecting: 'dialling', retrying: 'lost, redialling', closed: 'none' };

/** The pilot of Try this plan has no tablets, and its content and plan are the real study's to change. */
const PILOT_VIEWS = ['study', 'records', 'results', 'replay'];

/** `#study`, `#plan`, `#records`, `#results`, `#content`, `#replay=ID`, or else the live view. */
function useRoute(): { view: 'live' | 'study' | 'plan' | 'records' | 'results' | 'content' | 'replay'; id: string } {
  const hash = useHash();
  const id = new URLSearchParams(hash.slice(1)).get('replay') ?? '';
  const named = (['study', 'plan', 'records', 'results', 'content'] as const).find((view) => hash === `#${view}`);
  return { view: id ? 'replay' : (named ?? 'live'), id };
}

export function Frame({ workspace }: { workspace: Workspace }): JSX.Element {
  useSignals(workspace.changed);
  const [showsShortcuts, setShowsShortcuts] = useState(false);
  useShortcuts({ '?': () => setShowsShortcuts(true), f: focusOn('filter') });
  const { isOnTriedPilot } = workspace;
  const { view: asked, id } = useRoute();
  const view = isOnTriedPilot && !PILOT_VIEWS.includes(asked) ? 'results' : asked;
  const { server } = workspace.sources;
  const link = workspace.link?.state ?? 'closed';
  return (
    <>
      <div>
        <header class="top">
          <img src="icons/icon.svg" alt="" />
          <h1>Opal Console</h1>
          <nav aria-label="Views">
            <a href="#study" aria-current={view === 'study' ? 'page' : undefined}>
              Study
            </a>
            <a href="#plan" hidden={isOnTriedPilot} aria-current={view === 'plan' ? 'page' : undefined}>
              Plan
            </a>
            <a href="#live" hidden={isOnTriedPilot} aria-current={view === 'live' ? 'page' : undefined}>
              Live
            </a>
            <a href="#records" aria-current={view === 'records' || view === 'replay' ? 'page' : undefined}>
              Records
            </a>
            <a href="#results" aria-current={view === 'results' ? 'page' : undefined}>
              Results
            </a>
            <a href="#content" hidden={isOnTriedPilot} aria-current={view === 'content' ? 'page' : undefined}>
              Content
            </a>
            <a href="studio.html" hidden={isOnTriedPilot} target="opal-studio">
              Studio
            </a>
          </nav>
          <span class="grow" />
          {!isOnTriedPilot && (
            <Chip label="Link" tone={link === 'connected' ? 'good' : link === 'retrying' ? 'problem' : 'note'}>
              {LINK_WORDS[link]}
            </Chip>
          )}
          <Button look="quiet" onClick={() => setShowsShortcuts(true)}>
            Shortcuts{' '}
            <span class="key" aria-hidden="true">
              ?
            </span>
          </Button>
        </header>
        <PilotBanner workspace={workspace} />
        {server && workspace.roster.role === 'operator' && <StudyNotices workspace={workspace} server={server} />}
      </div>
      {view === 'live' && <Live workspace={workspace} />}
      {view === 'study' && <StudyPage workspace={workspace} />}
      {view === 'plan' && <PlanPage workspace={workspace} />}
      {view === 'records' && <Records workspace={workspace} />}
      {view === 'results' && <LazyResults workspace={workspace} />}
      {view === 'content' && <ContentPage workspace={workspace} />}
      {view === 'replay' && <Replay key={id} workspace={workspace} id={id} />}
      <div class="toasts" role="status">
        {workspace.toast && <p class={workspace.toast.level}>{workspace.toast.text}</p>}
      </div>
      {showsShortcuts && <ShortcutList onClose={() => setShowsShortcuts(false)} />}
    </>
  );
}
