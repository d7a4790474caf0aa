import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { ExportFile } from '../../journal/export/tables.ts';
import { messageOf } from '../../messages/errors.ts';
import type { App } from '../app.ts';
import { keeperOf } from '../data/index.ts';
import { APP_URL, withToken } from '../server.ts';
import { backupCheck } from './checks.ts';
import { DeleteForm } from './delete-form.tsx';
import { FileButton } from './file-button.tsx';
import { Card, type ScreenProps } from './shared.tsx';
import { useOnlyHere, useParticipants } from './use-data.ts';

const EXPORTS: Record<ExportFile, string> = {
  'answers.csv': 'Answers CSV',
  'sessions.csv': 'Sessions CSV',
  'events.csv': 'Events CSV',
  'journal.jsonl': 'Export journal',
};

const transfers = () => import('../data/transfers.ts');

function consoleUrl({ parameters }: App): string {
  const url = withToken(new URL('console.html', APP_URL));
  const bridge = parameters.rosbridge || parameters.console;
  if (bridge && bridge !== 'off') url.searchParams.set('rosbridge', bridge);
  return url.href;
}

export function DataCard({ app }: ScreenProps): JSX.Element {
  const keeper = keeperOf(app);
  const { server } = keeper;
  const participants = useParticipants(app);
  const { text } = backupCheck(keeper.backup, useOnlyHere(app));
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
        <a href={consoleUrl(app)} target="_blank" rel="noreferrer">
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
            onClick={() => attempt(async () => (await transfers()).exportFile(app, file as ExportFile))}
          >
            {label}
          </button>
        ))}
        <FileButton
          label="Import journal"
          disabled={isBusy}
          onFile={(file) => attempt(async () => (await transfers()).importFile(app, file))}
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
              onClick={() => attempt(async () => (await transfers()).restore(app, server, participant))}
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
          onDelete={() => attempt(() => keeper.delete(doomed))}
        />
      )}
      <div role="status">
        {outcome && <p class={outcome.tone === 'problem' ? 'notice' : 'notice good'}>{outcome.text}</p>}
      </div>
    </Card>
  );
}
