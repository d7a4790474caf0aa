import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { ContentFile } from '../../../formats/files/content.ts';
import { isKeptImport } from '../../content/importing/import-list.ts';
import type { ContentHome } from '../../library/home.ts';
import type { HomeOverview } from '../../library/home-content.ts';
import type { Attempt } from './actions.ts';
import { ContentRow, describeFiles } from './content-row.tsx';

const MOST_LISTED = 300;

function ImportedFiles({ name, files }: { name: string; files: ContentFile[] }): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  return (
    <details onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        {name} <span class="hint">{describeFiles(files.map(({ size }) => size ?? 0))}</span>
      </summary>
      {isOpen && (
        <ul class="hint">
          {files.slice(0, MOST_LISTED).map(({ path }) => (
            <li key={path}>{path}</li>
          ))}
          {files.length > MOST_LISTED && <li>and {files.length - MOST_LISTED} more</li>}
        </ul>
      )}
    </details>
  );
}

interface ImportListProps {
  home: ContentHome;
  imports: HomeOverview['imports'];
  tellsBundled: boolean | undefined;
  studyLanguage: string | undefined;
  attempt: Attempt;
}

/** What has been imported, newest first, and whether the bundled stories are told beside it. */
export function ImportList({ home, imports, tellsBundled, studyLanguage, attempt }: ImportListProps): JSX.Element {
  const from = home.kind === 'server' ? 'every tablet of the study' : 'this browser';
  const remove = (name: string): void =>
    attempt(`${name} was not removed.`, ({ removeImport }) => removeImport(home, name, studyLanguage));
  const warningFor = (name: string): string =>
    isKeptImport(name)
      ? `These pictures and recordings were kept for other stories, which will be told without them. They go from ${from}.`
      : `Its files go from ${from}, with any changes made to them since. Pictures and recordings that other stories need are kept.`;
  const tell = (isTold: boolean): void =>
    attempt('That was not changed.', async ({ setTellsBundled }) => {
      await setTellsBundled(home, isTold);
      return isTold ? 'The bundled stories are told as well as your own.' : 'Only your own stories are told.';
    });
  return (
    <>
      {imports.length > 0 && (
        <section aria-label="Imported">
          <h3>Imported</h3>
          <div class="content-rows">
            {imports.map(({ name, files }) => (
              <ContentRow key={name} name={name} warning={warningFor(name)} onRemove={() => remove(name)}>
                <ImportedFiles name={name} files={files} />
              </ContentRow>
            ))}
          </div>
        </section>
      )}
      {tellsBundled !== undefined && (
        <label class="check">
          <input type="checkbox" checked={tellsBundled} onChange={(event) => tell(event.currentTarget.checked)} />
          <span>
            Tell the bundled stories too{' '}
            <span class="hint">{tellsBundled ? 'Untick this to tell only your own.' : 'Only your own are told.'}</span>
          </span>
        </label>
      )}
    </>
  );
}
