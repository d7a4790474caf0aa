import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { every } from '../../../core/util/clock.ts';
import { coalesced } from '../../../core/util/coalesce.ts';
import type { StudyNotices as Notices } from '../../../platform/study/study-api.ts';
import type { ServerArchive } from '../../../platform/sync/server-archive.ts';
import { DeleteDialog } from '../records/delete-dialog.tsx';
import type { Workspace } from '../workspace.ts';
import { FolderWarnings } from './folder-warnings.tsx';
import './access.css';

const ASK_EVERY_MS = 5000;

/** Tells the operator of a restore, and asks about deletions that may not have been meant for the whole study. */
export function StudyNotices({ workspace, server }: { workspace: Workspace; server: ServerArchive }): JSX.Element {
  const { roster, clock } = workspace;
  const [{ restore, questions }, setNotices] = useState<Notices>({ questions: [] });
  const [doomed, setDoomed] = useState<string>();
  useEffect(() => {
    // The link's chip says when the server is away.
    const ask = coalesced(() => server.notices().then(setNotices, () => undefined));
    void ask();
    return every(clock, ASK_EVERY_MS, () => document.hidden || ask());
  }, [server, clock]);
  // What came back should show on the page that is open.
  useEffect(() => void (restore && roster.refresh()), [restore]);
  const answer = (given: Parameters<ServerArchive['notices']>[0], done = ''): Promise<boolean> =>
    workspace.attempt(async () => {
      setNotices(await server.notices(given));
      return done;
    });
  // One at a time, so that a long list cannot push a live session off the screen.
  const [question, ...others] = questions.filter(({ participant }) => !roster.deleted.includes(participant));
  return (
    <div class="study-notices">
      <FolderWarnings workspace={workspace} />
      {restore && (
        <div class="notice caution with-button" role="alert">
          <p>{restore}</p>
          <button type="button" class="button" onClick={() => answer({ hasSeenRestore: true })}>
            I have seen this
          </button>
        </div>
      )}
      {question && (
        <div class="notice caution with-button" role="alert">
          <p>
            {question.cause} This study has not deleted them.
            {others.length > 0 && ` (${others.length} more to decide.)`}
          </p>
          <button
            type="button"
            class="button"
            onClick={() => answer({ keep: question.participant }, `${question.participant} stays in the study.`)}
          >
            Keep them
          </button>
          <button type="button" class="button" onClick={() => setDoomed(question.participant)}>
            Delete from the study…
          </button>
        </div>
      )}
      {doomed !== undefined && (
        <DeleteDialog workspace={workspace} participant={doomed} onClose={() => setDoomed(undefined)} />
      )}
    </div>
  );
}
