import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { collect, idPrefixOf, readSession, type SessionInfo } from '../../../core/journal/archive.ts';
import { isEvent } from '../../../core/journal/events.ts';
import { withoutWithdrawnNotes } from '../../../core/journal/notes.ts';
import { sittingsIn } from '../../../core/journal/played.ts';
import { Timeline } from '../../../core/journal/timeline.ts';
import { firstIndex } from '../../../core/util/search.ts';
import { useLoaded } from '../../../platform/ui/use-loaded.ts';
import { Chip, Empty } from '../../../platform/ui/widgets.tsx';
import { DATE_TIME, elapsed, participantLabel } from '../records/words.ts';
import { Feed, useSampled } from '../stage/feed.tsx';
import { Mirror } from '../stage/mirror.tsx';
import type { Workspace } from '../workspace.ts';
import { Deck } from './deck.tsx';
import { Player } from './player.ts';

async function load({ sources, clock }: Workspace, id: string): Promise<{ info: SessionInfo; player: Player }> {
  if (!sources.listing) await sources.open();
  // An id starts with its participant, who may have a slash too.
  const owners = sources.listing?.participants.filter(({ participant }) => id.startsWith(idPrefixOf(participant)));
  const runs = await Promise.all((owners ?? []).map(({ participant }) => sources.archive.runs(participant)));
  const info = (await sittingsIn(sources.archive, runs.flat())).find((session) => session.id === id);
  if (!info) throw new Error(sources.problem ?? 'it is not among the records that are open');
  const records = withoutWithdrawnNotes(await collect(readSession(sources.archive, info)));
  return { info, player: new Player(new Timeline(records), clock) };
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

export function Replay({ workspace, id }: { workspace: Workspace; id: string }): JSX.Element {
  const { value, problem } = useLoaded(() => load(workspace, id), id);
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
            {participantLabel(info.participant)}
            {!info.isDemo && `, session ${info.session}`}
            {info.sitting > 1 && `, sitting ${info.sitting}`}
          </h2>
          <Chip label="Replay of" tone="note">
            {DATE_TIME.format(info.start)}
          </Chip>
        </div>
        <Mirror screen={workspace.screen} source={player} />
        <Deck player={player} />
      </div>
      <aside class="card side" aria-label="Events">
        <h2>Events so far</h2>
        <EventsSoFar player={player} />
      </aside>
    </main>
  );
}
