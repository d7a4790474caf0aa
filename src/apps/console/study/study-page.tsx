import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { every } from '../../../core/util/clock.ts';
import { ChildDialog } from '../../../platform/ui/roster/child-dialog.tsx';
import type { RosterProps } from '../../../platform/ui/roster/roster-props.ts';
import { RosterTools } from '../../../platform/ui/roster/roster-tools.tsx';
import { Alert } from '../../../platform/ui/widgets.tsx';
import { DeleteDialog } from '../records/delete-dialog.tsx';
import type { Workspace } from '../workspace.ts';
import { GroupCharts } from './group-charts.tsx';
import { RosterTable } from './roster-table.tsx';
import { TabletList } from './tablet-list.tsx';

const REFRESH_MS = 30_000;

/** The study at a glance: its children, its groups and its tablets. */
export function StudyPage({ workspace }: { workspace: Workspace }): JSX.Element {
  const { roster: copy, sources, fleet, clock } = workspace;
  const { roster } = copy;
  const [editing, setEditing] = useState<string>();
  const [doomed, setDoomed] = useState<string>();
  useEffect(() => {
    const refresh = (): unknown => document.hidden || sources.open(sources.all[0]);
    void sources.open(sources.all[0]);
    return every(clock, REFRESH_MS, refresh);
  }, [sources, clock]);
  const listing = sources.current === sources.all[0] ? sources.listing : undefined;
  const lastSittings = useMemo(
    () => new Map(listing?.participants.flatMap(({ participant, last }) => (last ? [[participant, last]] : []))),
    [listing],
  );
  const charts = useMemo(
    () => <GroupCharts planned={roster.setup.conditions} conditions={listing?.conditions ?? []} />,
    [roster, listing],
  );
  const rosterProps: RosterProps = {
    copy,
    lastVisits: lastSittings,
    historyOf: (participant) => sources.historyOf(participant),
    content: workspace.library.content,
    onDone(text) {
      if (text) workspace.tell(text);
      fleet.announceChange();
      // The charts' groups follow a renamed condition.
      void sources.open();
    },
  };
  const showRecords = (participant: string): void => {
    sources.show(participant);
    location.hash = 'records';
  };
  return (
    <main class="dossier study">
      <header class="whole">
        <RosterTools {...rosterProps}>
          <h2 class="grow">{roster.setup.name}</h2>
        </RosterTools>
        {!sources.server && (
          <p class="hint">
            There is no server, so this is the study that this browser keeps. A tablet keeps its own, on its start
            screen.
          </p>
        )}
        {sources.problem && <Alert>The records cannot be read: {sources.problem}.</Alert>}
      </header>
      {listing ? (
        <RosterTable
          rosterProps={rosterProps}
          lastSittings={lastSittings}
          overviews={new Map(listing.participants.map((each) => [each.participant, each]))}
          onEdit={setEditing}
          onShow={showRecords}
          onDelete={setDoomed}
        />
      ) : (
        <p class="hint">Looking for records…</p>
      )}
      {lastSittings.size > 0 && charts}
      {sources.server && !roster.isSimulated && <TabletList workspace={workspace} server={sources.server} />}
      {editing !== undefined && (
        <ChildDialog
          {...rosterProps}
          child={roster.children.get(editing)}
          suggestedId={editing}
          onClose={() => setEditing(undefined)}
        />
      )}
      {doomed !== undefined && (
        <DeleteDialog workspace={workspace} participant={doomed} onClose={() => setDoomed(undefined)} />
      )}
    </main>
  );
}
