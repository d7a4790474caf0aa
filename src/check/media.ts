import { type Content, type ContentFile, PICTURE_FILE, SOUND_FILE } from '../content/files/content.ts';
import { decodeText } from '../content/files/text.ts';
import type { Place, Problems } from '../content/problems.ts';
import { findPicture, wordsOnCard } from '../content/questions/cards.ts';
import { emotionWordIn, misspeltEmotion, standInFace } from '../content/questions/emotions.ts';
import { stemOf } from '../messages/names.ts';
import { quote } from '../util/errors.ts';
import { suggestion } from '../util/spelling.ts';

// Each search goes through every spare file, so their number is bounded to keep the check linear.
const MAX_SEARCHES = 200;
const READ_AT_ONCE = 6;
const PICTURE_START = /^(.PNG|\xff\xd8|RIFF|GIF8|BM|.{4}ftypavif)/s;

async function isReadable(file: ContentFile): Promise<boolean> {
  const bytes = await file.read().catch(() => new Uint8Array());
  if (SOUND_FILE.test(file.path)) return bytes.length > 0;
  if (/\.svg$/i.test(file.path)) return /<(\w+:)?svg[\s>]/.test(decodeText(bytes));
  return PICTURE_START.test(String.fromCharCode(...bytes.subarray(0, 12)));
}

async function reportUnreadable(files: ContentFile[], problems: Problems): Promise<void> {
  const queue = files.values();
  const work = async (): Promise<void> => {
    for (const file of queue) {
      if (await isReadable(file)) continue;
      problems.warn({ file: file.path }, 'This file is empty, damaged, or not the kind that its name says.');
    }
  };
  await Promise.all(Array.from({ length: READ_AT_ONCE }, work));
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

  /** Only warnings, since play goes on without any of them. */
  async report(content: Content, problems: Problems): Promise<void> {
    const used = new Set([
      ...[...this.#pictures.keys()].map((name) => findPicture(content, name)),
      ...[...this.#sounds.keys()].map((name) => content.sound(name)),
    ]);
    const own = content.layers.slice(0, -1).flat();
    // A file that is in use under its own name is not what a slip meant, and nor is one of our faces or scenes.
    const general = (content.layers.at(-1) ?? []).filter(({ path }) => !/\/(answers|scenes)\//.test(path));
    const spare = (kind: RegExp): string[] =>
      [...own, ...general].filter((file) => kind.test(file.path) && !used.has(file)).map(({ path }) => stemOf(path));
    const [sparePictures, spareSounds] = [spare(PICTURE_FILE), spare(SOUND_FILE)];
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
      const help = hint(name, sparePictures) || (meant ? ` Did you mean ${meant}?` : '');
      problems.warn(place, `The picture ${quote(name)} is missing, so ${standIn} stands in.${help}`);
    }
    for (const [name, place] of this.#sounds) {
      if (!content.sound(name)) problems.warn(place, `The sound ${quote(name)} is missing.${hint(name, spareSounds)}`);
    }
    await reportUnreadable(
      own.filter((file) => used.has(file)),
      problems,
    );
  }
}
