import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { PageSettings } from '../../client/page-settings.ts';
import { APP_URL, withToken } from '../../client/server.ts';
import type { ExportFile } from '../../journal/export/tables.ts';
import type { Journal } from '../../journal/journal.ts';
import type { DataSync } from '../../sync/data-sync.ts';
import { DeleteForm } from '../../ui/delete-form.tsx';
import { FileButton } from '../../ui/file-button.tsx';
import { Card } from '../../ui/widgets.tsx';
import { messageOf } from '../../util/errors.ts';
import { backupCheck } from './checks.ts';
import { useOnlyHere, useParticipants } from './use-data.ts';

const EXPORTS: Record<ExportFile, string> = {
  'answers.csv': 'Answers CSV',
  'sessions.csv': 'Sessions CSV',
  'events.csv': 'Events CSV',
  'journal.jsonl': 'Export journal',
};

const transfers = () => import('../../sync/transfers.ts');

function consoleUrl({ parameters }: PageSettings): string {
  const url = withToken(new URL('console.html', APP_URL));
  const bridge = parameters.rosbridge || parameters.console;
  if (bridge && bridge !== 'off') url.searchParams.set('rosbridge', bridge);
  return url.href;
}

export function DataCard({
  sync,
  journal,
  settings,
}: {
  sync: DataSync;
  journal: Journal;
  settings: PageSettings;
}): JSX.Element {
  const { server, store } = sync;
  const participants = useParticipants(sync);
  const { text } = backupCheck(sync.backup, useOnlyHere(sync));
  const [picked, setPicked] = useState('');
  const [doomed, setDoomed] = useState<string>();
  const [outcome, setOutcome] = useState<{ text: string; tone: 'busy' | 'good' | 'problem' }>();
  const participant = participants.includes(picked) ? picked : participants[0];
  const isBusy = outcome?.tone === 'busy';
  const attempt = async (work: () => Promise<string>): Promise<void> => {
    setDoomed(undefined);
    setOutcome({ text: 'Working…', tone: 'busy' });
    try {
      setOutcome({ text: await work(), tone: 'good' });
    } catch (error) {
      setOutcome({ text: `That did not work: ${messageOf(error)}.`, tone: 'problem' });
    }
  };
  return (
    <Card title="Data" wide>
      <p class="hint">
        {text}{' '}
        <a href={consoleUrl(settings)} target="_blank" rel="noreferrer">
          Open the console
        </a>{' '}
        to watch, chart progress and replay.
      </p>
      <div class="row">
        {Object.entries(EXPORTS).map(([file, label]) => (
          <button
            key={file}
            type="button"
            class="button"
            disabled={isBusy}
            onClick={() => attempt(async () => (await transfers()).exportFile(journal, store, file as ExportFile))}
          >
            {label}
          </button>
        ))}
        <FileButton
          text="Import journal"
          disabled={isBusy}
          onPick={([file]) => attempt(async () => (await transfers()).importFile(store, file))}
        />
      </div>
      {participant !== undefined && doomed === undefined && (
        <div class="row">
          <label class="field">
            Records of
            <select value={participant} onChange={(event) => setPicked(event.currentTarget.value)}>
              {participants.map((name) => (
                <option key={name} value={name}>
                  {name}
                </option>
              ))}
            </select>
          </label>
          {server && (
            <button
              type="button"
              class="button"
              disabled={isBusy}
              onClick={() => attempt(async () => (await transfers()).restore(store, server, participant))}
            >
              Restore from backup
            </button>
          )}
          <button type="button" class="button" disabled={isBusy} onClick={() => setDoomed(participant)}>
            Delete…
          </button>
        </div>
      )}
      {doomed !== undefined && (
        <DeleteForm
          participant={doomed}
          onCancel={() => setDoomed(undefined)}
          onDelete={() => attempt(() => sync.delete(doomed))}
        />
      )}
      <div role="status">
        {outcome && <p class={outcome.tone === 'problem' ? 'notice' : 'notice good'}>{outcome.text}</p>}
      </div>
    </Card>
  );
}
