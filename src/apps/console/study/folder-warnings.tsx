import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import * as v from 'valibot';
import { counted } from '../../../core/util/counted.ts';
import { TEXTS } from '../../../core/util/shapes.ts';
import { answerIn, askServer } from '../../../platform/client/data-requests.ts';
import { FOLDER_REPORT, type FolderReport } from '../../../platform/study/study-api.ts';
import { Button, Notice } from '../../../platform/ui/widgets.tsx';
import type { Workspace } from '../workspace.ts';
import { usePolling } from './use-polling.ts';

const ASK_EVERY_MS = 15_000;
const TAKE_IN_TIMEOUT_MS = 300_000;

/** Tells the operator of a data folder that is full, read-only or damaged, or has a syncing service's copies in it. */
export function FolderWarnings({ workspace }: { workspace: Workspace }): JSX.Element {
  const { roster, clock, sources, fleet } = workspace;
  const [{ problem, notices, copies }, setReport] = useState<FolderReport>({ notices: [], copies: [] });
  const [outcome, setOutcome] = useState('');
  const [isBusy, setIsBusy] = useState(false);
  const look = async (path = 'folder', body?: object): Promise<string> => {
    setReport(await answerIn(await askServer(roster.study.id, path, { body }), FOLDER_REPORT));
    return '';
  };
  usePolling(clock, ASK_EVERY_MS, look);
  const takeIn = async (): Promise<string> => {
    setIsBusy(true);
    try {
      const reply = await askServer(roster.study.id, 'folder/copies', { body: {}, timeoutMs: TAKE_IN_TIMEOUT_MS });
      setOutcome((await answerIn(reply, v.object({ done: TEXTS }))).done.join('\n'));
      await Promise.all([look(), sources.open()]);
      fleet.announceChange();
      return '';
    } finally {
      setIsBusy(false);
    }
  };
  const dismiss = (): Promise<string> => {
    setOutcome('');
    return look('folder/seen', {});
  };
  const news = [...notices, outcome].filter(Boolean).join('\n');
  return (
    <div class="folder-warnings">
      {problem && <Notice text={`${problem} Tablets keep their records until the server can take them.`} />}
      {news && (
        <Notice isCaution text={news}>
          <Button onClick={() => workspace.attempt(dismiss)}>I have seen this</Button>
        </Notice>
      )}
      {copies.length > 0 && (
        <div class="notice caution with-button" role="alert">
          <p>
            The data folder has {counted(copies.length, 'conflicted copy', 'conflicted copies')}, as Dropbox or OneDrive
            leaves when two computers differ. What only a copy holds is missing from the charts and exports.
          </p>
          <Button disabled={isBusy} onClick={() => workspace.attempt(takeIn)}>
            {isBusy ? 'Taking them in…' : 'Take them in'}
          </Button>
          <ul aria-label="Copies">
            {copies.map((path) => (
              <li key={path}>{path}</li>
            ))}
          </ul>
        </div>
      )}
    </div>
  );
}
