import type { Audience } from '../../activities/hooks.ts';
import { loadHooks } from '../../activities/list.ts';
import { loadOnce } from '../../core/util/once.ts';
import type { ContentFile, Layer } from '../../formats/files/content.ts';
import { SHEET_FILE } from '../../formats/files/file-kinds.ts';
import { recordingName } from '../../platform/content/recordings.ts';
import { profileOf } from '../../platform/study/child-profile.ts';
import { formsOf } from '../../platform/study/names.ts';
import type { Roster } from '../../platform/study/roster.ts';
import { readBundled } from './bundled-content.ts';

const MOST_VIEWS = 200;

const bundled = loadOnce(async () => readBundled());

function nameWordsOf(roster: Roster, children: readonly string[]): Audience['names'] {
  const wordsOf = (names: Record<string, string>): string[] => formsOf(names).map(({ form }) => recordingName(form));
  const own = children.flatMap((participant) => {
    const { names } = profileOf(roster, participant);
    return [...wordsOf(names), ...Object.values(names).map(recordingName)];
  });
  const others = [...roster.children.values()].flatMap(({ cells }) => wordsOf({ 'child-name': cells.name ?? '' }));
  return { own: own.filter(Boolean), others: [...new Set(others)].filter((name) => name && !own.includes(name)) };
}

/** Only an activity can tell whose a file is, so with no activity to ask, nothing is given. */
async function viewOf(layer: Layer, audience: Audience): Promise<Map<string, ContentFile>> {
  const hooks = await loadHooks('privacy');
  let files = hooks.length > 0 ? layer : [];
  for (const { limit } of hooks) files = await limit(files, audience, await bundled());
  return new Map(files.map((file) => [file.path, file]));
}

/** The content folder as a limited tablet may see it: without other children's stories, photos, recordings or history. */
export class LimitedContent {
  /** Each spreadsheet is read once, and served as it was read, so that an edit cannot slip past the filter. */
  #sheets = new Map<string, ContentFile>();
  readonly #views = new Map<string, { madeFrom: string; files: Promise<Map<string, ContentFile>> }>();

  filesFor(layer: Layer, children: readonly string[], roster: Roster): Promise<Map<string, ContentFile>> {
    const names = nameWordsOf(roster, children);
    const nameOf = ({ path, version }: ContentFile): string => `${version} ${path}`;
    const [key, madeFrom] = [JSON.stringify(children), JSON.stringify([names, layer.map(nameOf)])];
    const known = this.#views.get(key);
    if (known?.madeFrom === madeFrom) return known.files;
    const sheets = layer.filter(({ path }) => SHEET_FILE.test(path));
    this.#sheets = new Map(
      sheets.map((file) => [nameOf(file), this.#sheets.get(nameOf(file)) ?? { ...file, read: loadOnce(file.read) }]),
    );
    const files = viewOf(
      layer.map((file) => this.#sheets.get(nameOf(file)) ?? file),
      { children, names },
    );
    if (this.#views.size >= MOST_VIEWS) this.#views.clear();
    this.#views.set(key, { madeFrom, files });
    files.catch(() => this.#views.delete(key));
    return files;
  }
}
