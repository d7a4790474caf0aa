import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { isDeletable } from '../../../core/journal/deletion.ts';
import { useLoaded } from '../../../platform/ui/use-loaded.ts';
import type { Workspace } from '../workspace.ts';
import { DeleteDialog } from './delete-dialog.tsx';
import { Progress } from './progress.tsx';
import type { Listing } from './record-sources.ts';
import { SessionTable } from './session-table.tsx';
import { participantLabel } from './words.ts';

export function Participant(props: { workspace: Workspace; participant: string; listing: Listing }): JSX.Element {
  const { workspace, participant, listing } = props;
  const { value, problem } = useLoaded(() => listing.outlinesOf(participant), listing);
  const sessions = value?.filter(({ isPlayed }) => isPlayed);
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
      {problem && (
        <p class="notice whole" role="alert">
          The sessions cannot be read: {problem}.
        </p>
      )}
      {sessions && <SessionTable sessions={sessions} />}
      {sessions && <Progress sessions={sessions} />}
      {isDeleting && (
        <DeleteDialog workspace={workspace} participant={participant} onClose={() => setIsDeleting(false)} />
      )}
    </div>
  );
}
