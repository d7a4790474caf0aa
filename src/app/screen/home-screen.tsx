import type { JSX } from 'preact';
import type { Alerts } from '../../client/alerts.ts';
import { hasPlayedToday } from '../../study/next-session.ts';
import { cellOf } from '../../study/roster.ts';
import type { DataSync } from '../../sync/data-sync.ts';
import { useNow, useSignals } from '../../ui/hooks.ts';
import { useAttempt } from '../../ui/use-attempt.tsx';
import type { StageCover } from '../stage-cover.ts';
import type { Activities } from './activities.ts';
import { useFresh } from './use-data.ts';

interface HomeProps {
  participant: string;
  sync: DataSync;
  alerts: Alerts;
  activities: Activities;
  onAdult(): void;
}

/** Nothing of it is left running while the child plays. */
export function HomeScreen({ cover, ...props }: HomeProps & { cover: StageCover }): JSX.Element | null {
  useSignals(cover.changed);
  return cover.isOn ? <Welcome {...props} /> : null;
}

/** What a family sees: one button that starts today's session, with nothing to read or type. */
function Welcome({ participant, sync, alerts, activities, onAdult }: HomeProps): JSX.Element {
  useSignals(sync.roster.changed, alerts.changed);
  const now = useNow();
  const next = useFresh(sync, () => sync.histories.glance(participant));
  const { attempt, isBusy, notice } = useAttempt();
  const name = cellOf(sync.roster.roster.children.get(participant), 'name');
  const isDone = next !== undefined && hasPlayedToday(next, now);
  const start = async (): Promise<string> => {
    await activities.playSession(participant, (await sync.histories.nextSession(participant)).nextSession);
    return '';
  };
  return (
    <main class="home-screen">
      <img class="home-toucan" src="graphics/toucan.svg" alt="" />
      <h1 dir="auto">{isDone ? `All done for today${name && `, ${name}`}!` : `Hello${name && `, ${name}`}!`}</h1>
      {isDone ? (
        <p class="home-note">See you next time.</p>
      ) : (
        <button
          type="button"
          class="home-start"
          aria-label="Start today’s session"
          disabled={isBusy || !next}
          onClick={() => attempt(start)}
        >
          <img src="graphics/buttons/start_button_square.svg" alt="" />
        </button>
      )}
      {!isBusy && notice}
      {alerts.all.some(({ key }) => /^(node|link) /.test(key)) && (
        <p class="notice">The session could not start. An adult can see why.</p>
      )}
      <button type="button" class="button home-adult" onClick={onAdult}>
        For adults
      </button>
    </main>
  );
}
