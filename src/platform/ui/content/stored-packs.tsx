import type { JSX } from 'preact';
import { isUsable } from '../../../formats/files/file-kinds.ts';
import type { ContentHome } from '../../library/home.ts';
import type { ImportOptions } from '../../library/import-files.ts';
import type { StoredPack } from '../../library/packs.ts';
import { Button } from '../widgets.tsx';
import type { Attempt } from './actions.ts';
import { ContentRow, describeFiles } from './content-row.tsx';

function describePack({ files, importedAt, isStudioPack }: StoredPack): string {
  const sizes = (files ?? []).filter(([path]) => isUsable(path)).map(([, size]) => size);
  const day = new Date(importedAt).toLocaleDateString(undefined, { dateStyle: 'medium' });
  return `${describeFiles(sizes)}, ${isStudioPack ? 'always in use' : `imported ${day}`}`;
}

function Choice(props: { name: string; note: string; checked: boolean; onChoose?(): void }): JSX.Element {
  const words = (
    <span>
      <strong>{props.name}</strong> <span class="hint">{props.note}</span>
    </span>
  );
  if (!props.onChoose) return <p class="check">{words}</p>;
  return (
    <label class="check">
      <input type="radio" name="pack" checked={props.checked} onChange={props.onChoose} />
      {words}
    </label>
  );
}

interface StoredPacksProps {
  home: ContentHome;
  packs: StoredPack[];
  options: ImportOptions;
  attempt: Attempt;
}

/** Content that this browser keeps outside the study's home. One pack is in use at a time. */
export function StoredPacks({ home, packs, options, attempt }: StoredPacksProps): JSX.Element | null {
  const { library } = home;
  // The chosen pack may be gone, and only another choice clears that problem.
  const hasLostPack = library.problem !== undefined && library.problem !== library.served?.problem;
  if (packs.length === 0 && !hasLostPack) return null;
  const choose = (id?: string): void => attempt('That pack cannot be used:', () => library.usePack(id).then(() => ''));
  const move = (pack: StoredPack): void =>
    attempt(`${pack.name} was not moved.`, ({ moveStoredPack }) => moveStoredPack(home, pack, options));
  const remove = (pack: StoredPack): void =>
    attempt(`${pack.name} was not removed.`, async ({ removeStoredPack }) => {
      await removeStoredPack(home, pack);
      return `Removed ${pack.name}. Every child's progress is as it was.`;
    });
  return (
    <section aria-label="Packs in this browser">
      <h3>Packs in this browser</h3>
      <p class="hint">
        {home.kind === 'server'
          ? 'No other tablet has these. Move one into the study, and every tablet gets it.'
          : 'One is in use at a time. Move one into the study, and it is always in use.'}{' '}
        Until then, a pack’s story spreadsheets are told in place of the bundled stories.
      </p>
      <div class="content-rows">
        {packs.map((pack) => (
          <ContentRow
            key={pack.id}
            name={pack.name}
            warning="Its files cannot be brought back."
            onRemove={() => remove(pack)}
            other={
              <Button label={`Move into the study: ${pack.name}`} onClick={() => move(pack)}>
                Move into the study
              </Button>
            }
          >
            <Choice
              name={pack.name}
              note={describePack(pack)}
              checked={library.pack?.id === pack.id}
              onChoose={pack.isStudioPack ? undefined : () => choose(pack.id)}
            />
          </ContentRow>
        ))}
        {(hasLostPack || packs.some(({ isStudioPack }) => !isStudioPack)) && (
          <div class="content-row">
            <Choice
              name="No pack"
              note="Only the study’s content and the bundled content"
              checked={!library.pack && !hasLostPack}
              onChoose={() => choose()}
            />
          </div>
        )}
      </div>
    </section>
  );
}
