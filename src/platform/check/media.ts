import { mediaKey, pathKey, stemOf } from '../../core/messages/names.ts';
import { quote } from '../../core/util/errors.ts';
import { suggestion } from '../../core/util/spelling.ts';
import {
  type Content,
  type ContentFile,
  folderOf,
  PICTURE_FILE,
  SOUND_FILE,
  shownPictures,
} from '../../formats/files/content.ts';
import { UNPLAYED_SOUND_FILE, UNSHOWN_PICTURE_FILE } from '../../formats/files/skipped-files.ts';
import type { Place, Problems } from '../../formats/problems.ts';
import { findPicture, wordsOnCard } from '../content/questions/cards.ts';
import { emotionWordIn, misspeltEmotion, standInFace } from '../content/questions/emotions.ts';

// Each search goes through every spare file, so their number is bounded to keep the check linear.
const MAX_SEARCHES = 200;

const bareName = (path: string): string => pathKey(stemOf(path.replace(/\.\w+$/, '')));

/** For a missing name, points to the file that has it but is of a kind that is left out. */
function skippedHint(own: ContentFile[], kind: RegExp, ending: string): (name: string) => string {
  const paths = new Map(own.filter(({ path }) => kind.test(path)).map(({ path }) => [bareName(path), path]));
  return (name) => {
    const path = paths.get(bareName(name));
    return path ? ` ${path} ${ending}` : '';
  };
}

/** The pictures and sounds that the dry runs asked for, each with the first place that did. */
export class MediaUses {
  readonly #pictures = new Map<string, Place>();
  readonly #sounds = new Map<string, Place>();

  picture(name: string, place: Place): void {
    if (!this.#pictures.has(name)) this.#pictures.set(name, place);
  }

  sound(name: string, place: Place): void {
    if (!this.#sounds.has(name)) this.#sounds.set(name, place);
  }

  filesIn(content: Content): Set<ContentFile | undefined> {
    return new Set([
      ...[...this.#pictures.keys()].map((name) => findPicture(content, name)),
      ...[...this.#sounds.keys()].map((name) => content.sound(name)),
    ]);
  }

  /** Only warnings, since play goes on without any of them. */
  report(content: Content, problems: Problems): void {
    const used = this.filesIn(content);
    const own = content.layers.slice(0, -1).flat();
    // A file that is in use under its own name is not what a slip meant, and nor is one of our faces or scenes.
    const general = (content.layers.at(-1) ?? []).filter(({ path }) => !/\/(answers|scenes)\//.test(path));
    const spare = (kind: RegExp): string[] =>
      [...own, ...general].filter((file) => kind.test(file.path) && !used.has(file)).map(({ path }) => stemOf(path));
    const [sparePictures, spareSounds] = [spare(PICTURE_FILE), spare(SOUND_FILE)];
    const unshown = skippedHint(own, UNSHOWN_PICTURE_FILE, 'cannot be shown until it is saved as PNG or JPEG.');
    const unplayed = skippedHint(own, UNPLAYED_SOUND_FILE, 'cannot be played until it is saved as MP3.');
    let searches = 0;
    const hint = (name: string, names: string[]): string => {
      const others = searches++ < MAX_SEARCHES ? names : [];
      return others.includes(stemOf(name))
        ? ' A file of that name is in another folder.'
        : suggestion(stemOf(name), others);
    };

    for (const [name, place] of this.#pictures) {
      if (content.picture(name) || wordsOnCard(name) !== undefined) continue;
      const standIn = standInFace(name) ? 'a bundled face' : 'a card with its name';
      const meant = misspeltEmotion(emotionWordIn(name) ?? '');
      const help = unshown(name) || hint(name, sparePictures) || (meant ? ` Did you mean ${meant}?` : '');
      problems.warn(place, `The picture ${quote(name)} is missing, so ${standIn} stands in.${help}`);
    }
    for (const [name, place] of this.#sounds) {
      if (!content.sound(name))
        problems.warn(place, `The sound ${quote(name)} is missing.${unplayed(name) || hint(name, spareSounds)}`);
    }
    for (const layer of content.layers.slice(0, -1)) this.#reportNamesakes(content, shownPictures(layer), problems);
  }

  /** A story's picture is found in any folder, and two cameras give the same names. */
  #reportNamesakes(content: Content, pictures: ContentFile[], problems: Problems): void {
    const byName = new Map<string, ContentFile[]>();
    for (const file of pictures) {
      const namesakes = byName.get(bareName(file.path)) ?? [];
      namesakes.push(file);
      byName.set(bareName(file.path), namesakes);
    }
    for (const [name, place] of this.#pictures) {
      const key = mediaKey(name);
      const namesakes = (/^(scenes|answers)\/[^/]+$/.test(key) && byName.get(stemOf(key))) || [];
      const shown = namesakes.length > 1 ? content.picture(name) : undefined;
      if (!shown || !namesakes.includes(shown) || `/${mediaKey(shown.path)}`.endsWith(`/${key}`)) continue;
      const other = namesakes.find(({ path }) => folderOf(path) !== folderOf(shown.path));
      if (other)
        problems.warn(
          place,
          `${shown.path} is shown, though ${other.path} has the same name. Rename one, or write the folder too.`,
        );
    }
  }
}
