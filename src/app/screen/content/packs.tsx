import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { canPickFolders } from '../../../client/platform.ts';
import { isUsable } from '../../../content/files/file-kinds.ts';
import type { Pack } from '../../../library/content-database.ts';
import type { ImportTargets } from '../../../library/import-files.ts';
import { listPacks, removePack } from '../../../library/packs.ts';
import type { ServedFolder } from '../../../library/served.ts';
import { FileButton } from '../../../ui/file-button.tsx';
import { counted } from '../../../util/counted.ts';
import { messageOf } from '../../../util/errors.ts';
import type { Kiosk } from '../../kiosk/kiosk.ts';

const COPY_STATES = {
  saving: 'being saved for offline use…',
  saved: 'saved for offline use',
  failed: 'not saved for offline use',
};

function describeServed({ layer, problem, copy }: ServedFolder): string {
  if (!layer) return `Not read: ${problem}`;
  return `${counted(layer.filter(({ path }) => isUsable(path)).length, 'file')}, ${COPY_STATES[copy]}${problem ? `. Just now ${problem}` : ''}`;
}

function describePack({ files, importedAt }: Pack): string {
  const bytes = (files ?? []).reduce((sum, [, size]) => sum + size, 0);
  const size = bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
  const day = new Date(importedAt).toLocaleDateString(undefined, { dateStyle: 'medium' });
  return `${counted(files?.filter(([path]) => isUsable(path)).length ?? 0, 'file')}, ${size}, imported ${day}`;
}

function Choice(props: { name: string; note: string; checked: boolean; onChoose(): void }): JSX.Element {
  return (
    <label class="check grow">
      <input type="radio" name="pack" checked={props.checked} onChange={props.onChoose} />
      <span>
        <strong>{props.name}</strong> <span class="hint">{props.note}</span>
      </span>
    </label>
  );
}

export function Packs({ targets, kiosk }: { targets: ImportTargets; kiosk: Kiosk }): JSX.Element {
  const { library } = targets;
  const [packs, setPacks] = useState<Pack[]>([]);
  const [progress, setProgress] = useState<{ done: number; total: number }>();
  const [outcome, setOutcome] = useState<{ isGood: boolean; text: string }>();
  const [doomed, setDoomed] = useState<Pack>();
  const isBusy = progress !== undefined;
  // Where the browser forbids storage there are no packs, and an import says why.
  const relist = (): Promise<void> => listPacks().then(setPacks, () => undefined);
  useEffect(() => void relist(), []);

  const attempt = async (failure: string, work: () => Promise<unknown>): Promise<void> => {
    setOutcome(undefined);
    setDoomed(undefined);
    const result = await work().then(
      (text) => (typeof text === 'string' ? { isGood: true, text } : undefined),
      (error) => ({ isGood: false, text: `${failure} ${messageOf(error)}` }),
    );
    await relist();
    setProgress(undefined);
    setOutcome(result);
  };
  const bringIn = (picked: File[], into?: Pack): Promise<void> =>
    attempt('Nothing was imported.', async () => {
      setProgress({ done: 0, total: 0 });
      kiosk.askForPersistence();
      const { importFiles } = await import('../../../library/import-files.ts');
      return importFiles(targets, picked, { into, progress: (done, total) => setProgress({ done, total }) });
    });
  const choose = (id?: string): Promise<void> => attempt('That pack cannot be used:', () => library.usePack(id));
  const remove = ({ id, name }: Pack): Promise<void> =>
    attempt(`${name} was not removed:`, async () => {
      if (library.pack?.id === id) await library.usePack(undefined);
      await removePack(id);
      return `Removed ${name}. Every child's progress is as it was.`;
    });

  return (
    <>
      <div class="row">
        <FileButton
          name="content-files"
          multiple
          text="Import a zip or files"
          isPrimary
          disabled={isBusy}
          onPick={bringIn}
        />
        {canPickFolders() && (
          <FileButton
            name="content-folder"
            multiple
            text="Import a folder"
            isFolder
            disabled={isBusy}
            onPick={bringIn}
          />
        )}
        <a class="button" href="templates/Story-Example.csv" download="Story-Example.csv">
          Download the story template
        </a>
        <a class="button" href="templates/Questionnaire-Example.csv" download="Questionnaire-Example.csv">
          Download the questionnaire template
        </a>
        <a class="button" href="languages/language-en.txt" download="language-en.txt">
          Download the lines to translate
        </a>
      </div>
      <div role="status">
        {progress && (
          <label class="importing hint">
            {progress.total > 0 ? `Importing ${progress.done} of ${counted(progress.total, 'file')}…` : 'Opening…'}
            <progress max={progress.total || 1} value={progress.done} />
          </label>
        )}
        {outcome && <p class={outcome.isGood ? 'notice good' : 'notice'}>{outcome.text}</p>}
      </div>
      {(packs.length > 0 || library.served || library.problem) && (
        <fieldset class="packs" aria-label="Content in use" disabled={isBusy}>
          {packs.map((pack) => (
            <div key={pack.id} class="pack">
              <Choice
                name={pack.name}
                note={describePack(pack)}
                checked={library.pack?.id === pack.id}
                onChoose={() => choose(pack.id)}
              />
              {doomed === pack ? (
                <button type="button" class="button" onClick={() => setDoomed(undefined)}>
                  Keep it
                </button>
              ) : (
                <FileButton
                  name="more-files"
                  multiple
                  text="Add files"
                  label={`Add files to ${pack.name}`}
                  disabled={isBusy}
                  onPick={(picked) => bringIn(picked, pack)}
                />
              )}
              <button
                type="button"
                class={doomed === pack ? 'button removing' : 'button'}
                aria-label={`${doomed === pack ? 'Yes, remove' : 'Remove'} ${pack.name}`}
                onClick={() => (doomed === pack ? remove(pack) : setDoomed(pack))}
              >
                {doomed === pack ? 'Yes, remove' : 'Remove'}
              </button>
            </div>
          ))}
          <div class="pack">
            <Choice
              name={library.served ? "The server's folder" : 'The bundled content'}
              note={library.served ? describeServed(library.served) : 'The stories and pictures that come with the app'}
              checked={!library.pack && !library.problem}
              onChoose={() => choose()}
            />
          </div>
        </fieldset>
      )}
    </>
  );
}
