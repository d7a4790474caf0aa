import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { onlyParticipant } from '../../journal/archive.ts';
import { EXPORT_FILES, type ExportFile } from '../../journal/export/tables.ts';
import { download } from '../../sync/journal-files.ts';
import type { Workspace } from '../workspace.ts';
import { nameOf } from './words.ts';

export function Exports({ workspace, participant }: { workspace: Workspace; participant: string }): JSX.Element {
  const [isOfOne, setIsOfOne] = useState(false);
  const [isBusy, setIsBusy] = useState(false);
  const save = async (file: ExportFile): Promise<void> => {
    if (isBusy) return;
    const { archive } = workspace.sources;
    setIsBusy(true);
    await workspace.attempt(() => download(isOfOne ? onlyParticipant(archive, participant) : archive, file));
    setIsBusy(false);
  };
  return (
    <section class="exports" aria-label="Export" aria-busy={isBusy}>
      <h2>{isBusy ? 'Exporting…' : 'Export'}</h2>
      <label class="check">
        <input type="checkbox" checked={isOfOne} onChange={(event) => setIsOfOne(event.currentTarget.checked)} />
        Only {nameOf(participant)}
      </label>
      {EXPORT_FILES.map((file) => (
        <button key={file} type="button" class="button" onClick={() => save(file)}>
          {file}
        </button>
      ))}
    </section>
  );
}
