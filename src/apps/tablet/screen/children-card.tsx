import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Content } from '../../../formats/files/content.ts';
import { hasPlayedToday, type NextSession, onceEach } from '../../../platform/study/next-session.ts';
import { whyOver } from '../../../platform/study/plan/next-in-plan.ts';
import { planCautions, type StartCaution, speakingIn } from '../../../platform/study/plan/start-cautions.ts';
import { type Child, cellOf } from '../../../platform/study/roster.ts';
import type { DataSync } from '../../../platform/sync/data-sync.ts';
import { ChildDialog } from '../../../platform/ui/roster/child-dialog.tsx';
import type { RosterProps } from '../../../platform/ui/roster/roster-props.ts';
import { RosterTools } from '../../../platform/ui/roster/roster-tools.tsx';
import { useAttempt } from '../../../platform/ui/use-attempt.tsx';
import { Button, SearchField, useConfirm } from '../../../platform/ui/widgets.tsx';
import { lookUpSession } from '../look-up.ts';
import type { Activities } from './activities.ts';
import { ChildTile, saidNoToday } from './child-tile.tsx';
import { useFresh } from './use-data.ts';

const SHOWN_AT_FIRST = 12;

interface ChildrenProps {
  sync: DataSync;
  content: Content;
  activities: Activities;
  robotAddress: string;
}

/** The first thing about the child's day that the adult should know. */
function dayCautions(next: NextSession, now: number): StartCaution[] {
  if (next.elsewhere) return [{ title: 'is playing elsewhere', text: next.elsewhere, action: 'Start here too' }];
  if (saidNoToday(next, now)) {
    const text = 'They were asked, and did not agree to play. Starting asks them again.';
    return [{ title: 'said no today', text, action: 'Ask again' }];
  }
  const action = `Start session ${next.nextSession}`;
  return hasPlayedToday(next, now) ? [{ title: 'has played today', text: next.text, action }] : [];
}

/** Each child, with their next session one touch away. */
export function ChildrenCard({ sync, content, activities, robotAddress }: ChildrenProps): JSX.Element {
  const { roster: copy, histories } = sync;
  const { setup, children } = copy.roster;
  const everyone = [...(useFresh(sync, () => histories.everyone()) ?? [])];
  const [search, setSearch] = useState('');
  const [showsAll, setShowsAll] = useState(false);
  const [editing, setEditing] = useState<Child>();
  const { ask, confirmation } = useConfirm();
  const { attempt, isBusy, notice } = useAttempt();
  const nameOf = (participant: string): string => cellOf(children.get(participant), 'name');
  const found = everyone.filter(([participant]) =>
    `${participant} ${nameOf(participant)}`.toLowerCase().includes(search.trim().toLowerCase()),
  );
  const shown = showsAll ? found : found.slice(0, SHOWN_AT_FIRST);
  const rosterProps: RosterProps = {
    copy,
    lastVisits: new Map(everyone.flatMap(([participant, { last }]) => (last ? [[participant, last]] : []))),
    historyOf: async (participant) =>
      onceEach([...(await histories.fetch(participant)).records, ...(await sync.store.history(participant))]),
    content,
    onDone: (text) => void attempt(async () => text),
  };

  async function start(participant: string): Promise<string> {
    const next = await lookUpSession(participant, { histories, robotAddress });
    const play = (): Promise<void> => activities.playSession(participant, next.nextSession, speakingIn(next));
    const name = nameOf(participant) || participant;
    const refusal = whyOver(name, next.inPlan?.standing);
    if (refusal) throw new Error(refusal);
    const cautions = [...dayCautions(next, Date.now()), ...planCautions(next)];
    const [last, text] = [cautions.at(-1), cautions.map((caution) => caution.text).join(' ')];
    if (last) ask({ title: `${name} ${last.title}`, text, action: last.action, onConfirm: play });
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
            <ChildTile
              key={participant}
              sync={sync}
              participant={participant}
              next={next}
              isBusy={isBusy}
              onStart={() => attempt(() => start(participant))}
              onEdit={() => setEditing(children.get(participant))}
              onDone={rosterProps.onDone}
            />
          ))}
        </ul>
      )}
      {found.length > shown.length && <Button onClick={() => setShowsAll(true)}>Show all {found.length}</Button>}
      {editing && <ChildDialog {...rosterProps} child={editing} onClose={() => setEditing(undefined)} />}
      {confirmation}
    </section>
  );
}
