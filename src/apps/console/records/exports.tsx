import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { onlyParticipant } from '../../../core/journal/archive.ts';
import { withEffects } from '../../../platform/analysis/effect-rows.ts';
import { type Download, download, EVERYTHING } from '../../../platform/sync/journal-files.ts';
import { EXPORT_FILES } from '../../../platform/tables/export/tables.ts';
import { ColumnsDialog } from '../../../platform/ui/roster/columns-dialog.tsx';
import type { Workspace } from '../workspace.ts';
import { participantLabel } from './words.ts';

export function Exports({ workspace, participant }: { workspace: Workspace; participant: string }): JSX.Element {
  const [isOfOne, setIsOfOne] = useState(false);
  const [isBusy, setIsBusy] = useState(false);
  const [isChoosing, setIsChoosing] = useState(false);
  const { columnsNote, plan } = workspace.sources.publicRoster(participant);
  const unlisted: Download[] = plan ? ['codebook.csv'] : ['codebook.csv', 'phases.csv', 'effects.csv'];
  const save = async (file: Download): Promise<void> => {
    if (isBusy) return;
    const { archive, current } = workspace.sources;
    setIsBusy(true);
    // A column may have been unticked on another device.
    await workspace.roster.freshen();
    const roster = workspace.sources.publicRoster(isOfOne ? participant : undefined);
    await workspace.attempt(() =>
      download(
        isOfOne ? onlyParticipant(archive, participant) : archive,
        file,
        current.isFile ? roster : withEffects(roster, workspace.roster.roster),
      ).then(({ text }) => text),
    );
    setIsBusy(false);
  };
  return (
    <section class="exports" aria-label="Export" aria-busy={isBusy}>
      <h2>{isBusy ? 'Exporting…' : 'Export'}</h2>
      <label class="check">
        <input type="checkbox" checked={isOfOne} onChange={(event) => setIsOfOne(event.currentTarget.checked)} />
        Only {participantLabel(participant)}
      </label>
      <button type="button" class="button primary everything" onClick={() => save(EVERYTHING)}>
        Download everything
      </button>
      {EXPORT_FILES.filter((file) => !unlisted.includes(file)).map((file) => (
        <button key={file} type="button" class="button" onClick={() => save(file)}>
          {file}
        </button>
      ))}
      {columnsNote && <p class="hint columns-note">{columnsNote}</p>}
      {columnsNote && workspace.roster.role === 'operator' && (
        <button type="button" class="button everything" onClick={() => setIsChoosing(true)}>
          Columns to export
        </button>
      )}
      {isChoosing && (
        <ColumnsDialog
          copy={workspace.roster}
          onDone={() => workspace.fleet.announceChange()}
          onClose={() => setIsChoosing(false)}
        />
      )}
    </section>
  );
}
