import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { StudyNotices as Notices } from '../../../platform/study/study-api.ts';
import type { ServerArchive } from '../../../platform/sync/server-archive.ts';
import { Button, Notice } from '../../../platform/ui/widgets.tsx';
import { DeleteDialog } from '../records/delete-dialog.tsx';
import type { Workspace } from '../workspace.ts';
import { FolderWarnings } from './folder-warnings.tsx';
import { usePolling } from './use-polling.ts';
import './access.css';

const ASK_EVERY_MS = 5000;

/** Tells the operator of a restore, and asks about deletions that may not have been meant for the whole study. */
export function StudyNotices({ workspace, server }: { workspace: Workspace; server: ServerArchive }): JSX.Element {
  const { roster, clock } = workspace;
  const [{ restore, questions }, setNotices] = useState<Notices>({ questions: [] });
  const [doomed, setDoomed] = useState<string>();
  usePolling(clock, ASK_EVERY_MS, () => server.notices().then(setNotices));
  // Read the roster again after a restore, so that the open page shows what was restored.
  useEffect(() => void (restore && roster.refresh()), [restore]);
  const answer = (given: Parameters<ServerArchive['notices']>[0], done = ''): Promise<boolean> =>
    workspace.attempt(async () => {
      setNotices(await server.notices(given));
      return done;
    });
  // Show one question at a time, so that a long list cannot push a live session off the screen.
  const [question, ...others] = questions.filter(({ participant }) => !roster.deleted.includes(participant));
  return (
    <div class="study-notices">
      <FolderWarnings workspace={workspace} />
      {restore && (
        <Notice isCaution text={restore}>
          <Button onClick={() => answer({ hasSeenRestore: true })}>I have seen this</Button>
        </Notice>
      )}
      {question && (
        <div class="notice caution with-button" role="alert">
          <p>
            {question.cause} This study has not deleted them.
            {others.length > 0 && ` (${others.length} more to decide.)`}
          </p>
          <Button onClick={() => answer({ keep: question.participant }, `${question.participant} stays in the study.`)}>
            Keep them
          </Button>
          <Button onClick={() => setDoomed(question.participant)}>Delete from the study…</Button>
        </div>
      )}
      {doomed !== undefined && (
        <DeleteDialog workspace={workspace} participant={doomed} onClose={() => setDoomed(undefined)} />
      )}
    </div>
  );
}
