import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { DeleteForm } from '../../app/screen/delete-form.tsx';
import type { SessionInfo } from '../../journal/archive.ts';
import { isDeletable } from '../../journal/deletion.ts';
import { type Summary, summarise } from '../../journal/export/summary.ts';
import type { Desk } from '../desk.ts';
import { useLoaded } from '../use-loaded.ts';
import { Dialog } from '../widgets.tsx';
import { Progress } from './progress.tsx';
import { SessionTable } from './session-table.tsx';
import { nameOf } from './words.ts';

export function Participant(props: { desk: Desk; participant: string; sessions: SessionInfo[] }): JSX.Element {
  const { desk, participant, sessions } = props;
  const { shelf } = desk;
  const [isDeleting, setIsDeleting] = useState(false);
  const { value: summaries, problem } = useLoaded(async () => {
    const all: Summary[] = [];
    for (const session of sessions) all.push(await summarise(shelf.archive, session));
    return all;
  }, shelf.sessions);
  const remove = async (): Promise<string> => {
    setIsDeleting(false);
    await shelf.delete(participant);
    desk.fleet.delete(participant);
    return desk.server.hasData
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
            onDelete={() => desk.attempt(remove)}
          />
        </Dialog>
      )}
    </div>
  );
}
