import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { isDeletable } from '../../journal/deletion.ts';
import type { SessionOutline } from '../../journal/summary/outline.ts';
import type { Workspace } from '../workspace.ts';
import { DeleteDialog } from './delete-dialog.tsx';
import { Progress } from './progress.tsx';
import { SessionTable } from './session-table.tsx';
import { participantLabel } from './words.ts';

export function Participant(props: {
  workspace: Workspace;
  participant: string;
  sessions: SessionOutline[];
}): JSX.Element {
  const { workspace, participant, sessions } = props;
  const [isDeleting, setIsDeleting] = useState(false);
  // A file may be another study's, and the same id there another child.
  const mayDelete = isDeletable(participant) && !workspace.sources.current.isFile;
  return (
    <div class="dossier">
      <header class="bar whole">
        <h2 class="grow">{participantLabel(participant)}</h2>
        {mayDelete && (
          <button type="button" class="button quiet" onClick={() => setIsDeleting(true)}>
            Delete participant…
          </button>
        )}
      </header>
      <SessionTable sessions={sessions} />
      <Progress sessions={sessions} />
      {isDeleting && (
        <DeleteDialog workspace={workspace} participant={participant} onClose={() => setIsDeleting(false)} />
      )}
    </div>
  );
}
