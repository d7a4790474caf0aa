import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Content } from '../../../formats/files/content.ts';
import { hasPlayedToday, type NextSession } from '../../../platform/study/next-session.ts';
import { type Child, cellOf } from '../../../platform/study/roster.ts';
import type { DataSync } from '../../../platform/sync/data-sync.ts';
import { dayInWords, daysSince, describeRefusal } from '../../../platform/ui/ago.ts';
import { ChildDialog } from '../../../platform/ui/roster/child-dialog.tsx';
import { type RosterProps, storyNamesIn } from '../../../platform/ui/roster/roster-props.ts';
import { RosterTools } from '../../../platform/ui/roster/roster-tools.tsx';
import { useAttempt } from '../../../platform/ui/use-attempt.tsx';
import { Button, SearchField, useConfirm } from '../../../platform/ui/widgets.tsx';
import type { Activities } from './activities.ts';
import { useFresh } from './use-data.ts';

const SHOWN_AT_FIRST = 12;

interface ChildrenProps {
  sync: DataSync;
  content: Content;
  activities: Activities;
}

function describeLast(next: NextSession, now: number): string {
  if (next.refusal) return describeRefusal(next.refusal, now);
  if (next.isResuming) return 'Goes on where it stopped';
  return next.last ? `Last played ${dayInWords(next.last.began, now)}` : 'Has not played yet';
}

const saidNoToday = ({ refusal }: NextSession, now: number): boolean =>
  refusal !== undefined && daysSince(refusal.end, now) === 0;

/** Each child, with their next session one touch away. */
export function ChildrenCard({ sync, content, activities }: ChildrenProps): JSX.Element {
  const { roster: copy, histories } = sync;
  const { setup, children } = copy.roster;
  const everyone = [...(useFresh(sync, () => histories.everyone()) ?? [])];
  const [search, setSearch] = useState('');
  const [showsAll, setShowsAll] = useState(false);
  const [editing, setEditing] = useState<Child>();
  const { ask, confirmation } = useConfirm();
  const { attempt, isBusy, notice } = useAttempt();
  const now = Date.now();
  const nameOf = (participant: string): string => cellOf(children.get(participant), 'name');
  const found = everyone.filter(([participant]) =>
    `${participant} ${nameOf(participant)}`.toLowerCase().includes(search.trim().toLowerCase()),
  );
  const shown = showsAll ? found : found.slice(0, SHOWN_AT_FIRST);
  const rosterProps: RosterProps = {
    copy,
    lastVisits: new Map(everyone.flatMap(([participant, { last }]) => (last ? [[participant, last]] : []))),
    historyOf: async (participant) => [
      ...(await histories.fetch(participant)).records,
      ...(await sync.store.history(participant)),
    ],
    listStories: () => storyNamesIn(content),
    onDone: (text) => void attempt(async () => text),
  };

  async function start(participant: string): Promise<string> {
    const next = await histories.nextSession(participant);
    const play = (): Promise<void> => activities.playSession(participant, next.nextSession);
    const name = nameOf(participant) || participant;
    if (next.elsewhere)
      ask({
        title: `${name} is playing elsewhere`,
        text: next.elsewhere,
        action: 'Start here too',
        onConfirm: play,
      });
    else if (saidNoToday(next, Date.now()))
      ask({
        title: `${name} said no today`,
        text: 'They were asked, and did not agree to play. Starting asks them again.',
        action: 'Ask again',
        onConfirm: play,
      });
    else if (hasPlayedToday(next, Date.now()))
      ask({
        title: `${name} has played today`,
        text: next.text,
        action: `Start session ${next.nextSession}`,
        onConfirm: play,
      });
    else await play();
    return '';
  }

  return (
    <section class="card wide children" aria-label="Children">
      <RosterTools {...rosterProps}>
        <div class="grow">
          <h2>Children</h2>
          <p class="hint">
            {everyone.length === 0 ? 'Add each child once, and their next session is one touch away.' : setup.name}
          </p>
        </div>
        {everyone.length > SHOWN_AT_FIRST && <SearchField label="Find a child" value={search} onChange={setSearch} />}
      </RosterTools>
      {notice}
      {shown.length > 0 && (
        <ul class="child-list">
          {shown.map(([participant, next]) => (
            <li key={participant} class={hasPlayedToday(next, now) || saidNoToday(next, now) ? 'has-played' : ''}>
              <button type="button" class="child" disabled={isBusy} onClick={() => attempt(() => start(participant))}>
                <span class="child-name">
                  <strong dir="auto">{nameOf(participant) || participant}</strong>{' '}
                  {nameOf(participant) && <small>{participant}</small>}
                </span>{' '}
                <span class="child-next">Session {next.nextSession}</span> <small>{describeLast(next, now)}</small>
              </button>
              {copy.role === 'operator' && children.has(participant) && (
                <button
                  type="button"
                  class="child-edit"
                  aria-label={`Edit ${participant}`}
                  onClick={() => setEditing(children.get(participant))}
                >
                  Edit
                </button>
              )}
            </li>
          ))}
        </ul>
      )}
      {found.length > shown.length && <Button onClick={() => setShowsAll(true)}>Show all {found.length}</Button>}
      {editing && <ChildDialog {...rosterProps} child={editing} onClose={() => setEditing(undefined)} />}
      {confirmation}
    </section>
  );
}
