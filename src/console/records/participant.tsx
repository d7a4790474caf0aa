import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { SessionInfo } from '../../journal/archive.ts';
import { isDeletable } from '../../journal/deletion.ts';
import { type Summary, summarise } from '../../journal/export/summary.ts';
import { DeleteForm } from '../../ui/delete-form.tsx';
import { useLoaded } from '../../ui/use-loaded.ts';
import { Dialog } from '../../ui/widgets.tsx';
import type { Workspace } from '../workspace.ts';
import { Progress } from './progress.tsx';
import { SessionTable } from './session-table.tsx';
import { nameOf } from './words.ts';

export function Participant(props: {
  workspace: Workspace;
  participant: string;
  sessions: SessionInfo[];
}): JSX.Element {
  const { workspace, participant, sessions } = props;
  const { sources } = workspace;
  const [isDeleting, setIsDeleting] = useState(false);
  const { value: summaries, problem } = useLoaded(async () => {
    const all: Summary[] = [];
    for (const session of sessions) all.push(await summarise(sources.archive, session));
    return all;
  }, sources.sessions);
  const remove = async (): Promise<string> => {
    setIsDeleting(false);
    await sources.delete(participant);
    workspace.fleet.delete(participant);
    return workspace.server.hasData
      ? `Deleted ${participant}. A tablet that is away follows when it next reaches the server.`
      : `Deleted ${participant} here and on connected tablets. On any other, use its start screen.`;
  };
  return (
    <div class="dossier">
      <header class="bar whole">
        <h2 class="grow">{nameOf(participant)}</h2>
        {isDeletable(participant) && (
          <button type="button" class="button quiet" onClick={() => setIsDeleting(true)}>
            Delete participant…
          </button>
        )}
      </header>
      {problem && <p class="notice whole">The records cannot be read: {problem}.</p>}
      {!summaries && !problem && <p class="hint">Reading the records…</p>}
      {summaries && <SessionTable summaries={summaries} />}
      {summaries && <Progress summaries={summaries} />}
      {isDeleting && (
        <Dialog title={`Delete ${participant} everywhere?`} onClose={() => setIsDeleting(false)}>
          <DeleteForm
            participant={participant}
            onCancel={() => setIsDeleting(false)}
            onDelete={() => workspace.attempt(remove)}
          />
        </Dialog>
      )}
    </div>
  );
}
