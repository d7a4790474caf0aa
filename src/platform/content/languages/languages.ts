import { pathKey } from '../../../core/messages/names.ts';
import { messageOf } from '../../../core/util/errors.ts';
import { type Content, type ContentFile, fileNameOf } from '../../../formats/files/content.ts';
import { readTextFile } from '../../../formats/files/read-text.ts';
import { isSameLanguage, languageTag, notALanguage, UNKNOWN_LANGUAGE } from '../../../formats/language-tag.ts';
import type { Problems } from '../../../formats/problems.ts';
import { EMOTIONS, type Emotion } from '../questions/emotions.ts';
import { type Entries, parseLanguageFile } from './language-file.ts';
import { Wording } from './wording.ts';

const LANGUAGE_FILE = /^language[-_ ](.+?)( ?\(\d+\))?\.txt$/;
const MAX_CHARACTERS = 200_000;

interface LanguageFile {
  path: string;
  tag: string;
  entries: Entries;
}

/** The language files of some content. A lab's lie over the bundled ones, line by line. */
export class Languages {
  /** The lab's first. */
  readonly files: readonly LanguageFile[];
  readonly #wordings = new Map<string, Wording>();

  constructor(files: readonly LanguageFile[]) {
    this.files = files;
  }

  has(tag: string): boolean {
    return this.files.some((file) => isSameLanguage(file.tag, tag));
  }

  /** For a story in an unknown language, in which `triste` should still find the sad face. */
  feelingsOfAll(): Wording {
    const words = (emotion: Emotion): string[] => this.files.flatMap(({ entries }) => entries.get(emotion) ?? []);
    const wording =
      this.#wordings.get('') ??
      new Wording(UNKNOWN_LANGUAGE, new Map(EMOTIONS.map((emotion) => [emotion, words(emotion)])));
    this.#wordings.set('', wording);
    return wording;
  }

  wording(tag: string): Wording {
    const known = this.#wordings.get(tag);
    if (known) return known;
    const ofThisRegion = (file: LanguageFile): number => Number(file.tag === tag && tag.includes('-'));
    const files = this.files
      .filter((file) => isSameLanguage(file.tag, tag))
      .sort((a, b) => ofThisRegion(b) - ofThisRegion(a));
    const wording = new Wording(tag, new Map(files.reverse().flatMap(({ entries }) => [...entries])));
    this.#wordings.set(tag, wording);
    return wording;
  }
}

async function readLanguageFile(file: ContentFile, problems: Problems): Promise<LanguageFile[]> {
  const { path } = file;
  const name = LANGUAGE_FILE.exec(fileNameOf(pathKey(path)))?.[1] ?? '';
  const tag = languageTag(name);
  if (!tag) {
    problems.warn({ file: path }, `This file is not read, because of its name: ${notALanguage(name)}`);
    return [];
  }
  try {
    const text = await readTextFile(file, problems);
    if (text.length > MAX_CHARACTERS) throw new Error('it is past the limit of 200,000 characters.');
    return [{ path, tag, entries: parseLanguageFile(path, text, problems) }];
  } catch (error) {
    problems.error({ file: path }, `This file cannot be read: ${messageOf(error)}`);
    return [];
  }
}

export function isLanguageFile(path: string): boolean {
  return /language/i.test(path) && LANGUAGE_FILE.test(fileNameOf(pathKey(path)));
}

export async function readLanguages({ layers }: Content, problems: Problems): Promise<Languages> {
  const files = layers.flat().filter(({ path }) => isLanguageFile(path));
  return new Languages((await Promise.all(files.map((file) => readLanguageFile(file, problems)))).flat());
}
