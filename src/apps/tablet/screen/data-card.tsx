import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Journal } from '../../../core/journal/journal.ts';
import type { PageSettings } from '../../../platform/client/page-settings.ts';
import type { RosterCopy } from '../../../platform/client/roster-copy.ts';
import { APP_URL, withToken } from '../../../platform/client/server.ts';
import type { DataSync } from '../../../platform/sync/data-sync.ts';
import type { DeletionScope } from '../../../platform/sync/delete-from-browser.ts';
import type { Download } from '../../../platform/sync/journal-files.ts';
import type { Exported } from '../../../platform/sync/transfers.ts';
import { DeleteForm } from '../../../platform/ui/delete-form.tsx';
import { FileButton } from '../../../platform/ui/file-button.tsx';
import { useAttempt } from '../../../platform/ui/use-attempt.tsx';
import { Button, Card, Select, useConfirm } from '../../../platform/ui/widgets.tsx';
import { backupCheck } from './checks.ts';
import { OtherStudyRow } from './other-studies.tsx';
import { useFresh, useOnlyHere, useParticipants } from './use-data.ts';

const EXPORTS: [Download, string][] = [
  ['study.zip', 'Export everything'],
  ['questions.csv', 'Questions CSV'],
  ['answers.csv', 'Answers CSV'],
  ['sessions.csv', 'Sessions CSV'],
  ['activities.csv', 'Activities CSV'],
  ['events.csv', 'Events CSV'],
  ['journal.jsonl', 'Export journal'],
];

const transfers = () => import('../../../platform/sync/transfers.ts');

function consoleUrl({ parameters }: PageSettings, { study }: RosterCopy): string {
  const url = withToken(new URL('console.html', APP_URL));
  const bridge = parameters.rosbridge || parameters.console;
  if (bridge && bridge !== 'off') url.searchParams.set('rosbridge', bridge);
  if (!study.isServed) url.searchParams.set('study', study.id);
  return url.href;
}

function DeleteChild(props: {
  sync: DataSync;
  participant: string;
  onDelete(scope: DeletionScope): void;
  onCancel(): void;
}): JSX.Element {
  const { sync, participant } = props;
  const scope = sync.deletionScope;
  const onlyHere = useFresh(sync, () => sync.countOnlyHere(participant)) ?? 0;
  return (
    <DeleteForm
      participant={participant}
      isTabletOnly={scope === 'device'}
      onlyHere={scope === 'device' && sync.server ? onlyHere : undefined}
      onCancel={props.onCancel}
      onDelete={() => props.onDelete(scope)}
    />
  );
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
  const { server, store, roster, earlier } = sync;
  const participants = useParticipants(sync);
  const { text } = backupCheck(sync.backup, useOnlyHere(sync));
  const [picked, setPicked] = useState('');
  const [doomed, setDoomed] = useState<string>();
  const [unconfirmed, setUnconfirmed] = useState<Exported>();
  const { ask, confirmation } = useConfirm();
  const { attempt: run, isBusy, notice } = useAttempt((cause) => `That did not work: ${cause.replace(/\.$/, '')}.`);
  const participant = participants.includes(picked) ? picked : participants[0];
  const attempt = (work: () => Promise<string>): Promise<boolean> => {
    setDoomed(undefined);
    setUnconfirmed(undefined);
    return run(work);
  };
  const save = (make: () => Promise<Exported>): Promise<boolean> =>
    attempt(async () => {
      const exported = await make();
      setUnconfirmed(exported);
      return exported.text;
    });
  const confirmSaved = async (): Promise<string> => {
    await unconfirmed?.confirm?.();
    await earlier.list();
    return 'Those records now count as exported.';
  };
  const importFile = async (file: File): Promise<string> => {
    const { foreignStudiesIn, importFile: bringIn } = await transfers();
    const foreign = await foreignStudiesIn(file, roster.study);
    if (foreign.length === 0) return bringIn(store, file);
    ask({
      title: 'This file is from another study',
      text: `It was recorded in “${foreign.join('” and “')}”. Its records would count as those of the children with the same ids in “${roster.roster.setup.name}”.`,
      action: 'Add them to this study',
      onConfirm: () => attempt(() => bringIn(store, file)),
    });
    return '';
  };
  const action = (label: string, onClick: () => unknown): JSX.Element => (
    <Button key={label} disabled={isBusy} onClick={onClick}>
      {label}
    </Button>
  );
  return (
    <Card title="Data" wide>
      <p class="hint">
        {text}{' '}
        <a href={consoleUrl(settings, roster)} target="_blank" rel="noreferrer">
          Open the console
        </a>{' '}
        to watch, chart progress and replay.
      </p>
      <div class="row">
        {EXPORTS.map(([file, label]) =>
          action(label, () => save(async () => (await transfers()).exportFile(journal, store, roster.roster, file))),
        )}
        <FileButton text="Import journal" disabled={isBusy} onPick={([file]) => attempt(() => importFile(file))} />
      </div>
      {doomed === undefined && (participant !== undefined || server) && (
        <div class="row">
          {participant !== undefined && (
            <>
              <Select label="Records of" value={participant} options={participants} onChange={setPicked} />
              {server &&
                roster.role === 'operator' &&
                action('Restore from backup', () =>
                  attempt(async () => (await transfers()).restore(store, server, participant)),
                )}
              {action('Delete…', () => setDoomed(participant))}
            </>
          )}
          {server && action('Free space: remove what the server has', () => attempt(() => sync.freeSpace()))}
        </div>
      )}
      {doomed !== undefined && (
        <DeleteChild
          sync={sync}
          participant={doomed}
          onCancel={() => setDoomed(undefined)}
          onDelete={(scope) => attempt(() => sync.delete(doomed, scope))}
        />
      )}
      {doomed === undefined && roster.removedHere.length > 0 && (
        <div class="row">
          {roster.removedHere.map((child) => action(`Bring back ${child}`, () => attempt(() => sync.bringBack(child))))}
        </div>
      )}
      {earlier.others
        .filter(({ isUndecided }) => !isUndecided)
        .map((other) => (
          <OtherStudyRow
            key={other.study.id}
            earlier={earlier}
            other={other}
            attempt={attempt}
            onExport={() => save(async () => (await transfers()).exportOtherStudy(other.study))}
          />
        ))}
      {notice}
      {unconfirmed?.confirm && (
        <div class="notice caution with-button">
          <p>A browser never says whether a download was cancelled. Is the file among your downloads?</p>
          {action('Yes, the file is saved', () => attempt(confirmSaved))}
        </div>
      )}
      {confirmation}
    </Card>
  );
}
