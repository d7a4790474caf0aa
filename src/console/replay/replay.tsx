import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { collect, readSession, type SessionInfo } from '../../journal/archive.ts';
import { isEvent } from '../../journal/events.ts';
import { firstIndex } from '../../journal/search.ts';
import { Timeline } from '../../journal/timeline.ts';
import type { Desk } from '../desk.ts';
import { DATE_TIME, elapsed, nameOf } from '../records/words.ts';
import { Feed, useSampled } from '../stage/feed.tsx';
import { Mirror } from '../stage/mirror.tsx';
import { useLoaded } from '../use-loaded.ts';
import { Chip, Empty } from '../widgets.tsx';
import { Deck } from './deck.tsx';
import { Player } from './player.ts';

async function load({ shelf, clock }: Desk, id: string): Promise<{ info: SessionInfo; player: Player }> {
  if (!shelf.sessions) await shelf.open();
  const info = shelf.sessions?.find((session) => session.id === id);
  if (!info) throw new Error(shelf.problem ?? 'it is not among the records that are open');
  return { info, player: new Player(new Timeline(await collect(readSession(shelf.archive, info))), clock) };
}

function EventsSoFar({ player }: { player: Player }): JSX.Element {
  const { records, positions } = player.timeline;
  const { events, indexOf } = useMemo(
    () => ({ events: records.filter(isEvent), indexOf: new Map(records.map((record, index) => [record, index])) }),
    [records],
  );
  const shown = useSampled(() =>
    firstIndex(
      events.length,
      (index) => (indexOf.get(events[index] as (typeof events)[number]) ?? 0) >= player.moment.count,
    ),
  );
  return (
    <Feed events={events.slice(0, shown)} timeOf={(record) => elapsed(positions[indexOf.get(record) ?? 0] ?? 0)} />
  );
}

export function Replay({ desk, id }: { desk: Desk; id: string }): JSX.Element {
  const { value, problem } = useLoaded(() => load(desk, id), id);
  useEffect(() => () => value?.player.pause(), [value]);
  const back = (
    <a class="button" href="#records">
      ← Records
    </a>
  );
  if (!value)
    return (
      <main>
        <Empty title={problem ? 'That session cannot be replayed' : 'Reading the session…'}>
          {problem && <p class="notice">The cause: {problem}.</p>}
          <p>{back}</p>
        </Empty>
      </main>
    );
  const { info, player } = value;
  return (
    <main class="split">
      <div class="column">
        <div class="bar">
          {back}
          <h2 class="grow">
            {nameOf(info.participant)}
            {!info.isDemo && `, session ${info.session}`}
          </h2>
          <Chip label="Replay of" tone="note">
            {DATE_TIME.format(info.start)}
          </Chip>
        </div>
        <Mirror screen={desk.screen} source={player} />
        <Deck player={player} />
      </div>
      <aside class="card side" aria-label="Events">
        <h2>Events so far</h2>
        <EventsSoFar player={player} />
      </aside>
    </main>
  );
}
