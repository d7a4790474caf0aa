import { mediaKey, stemOf } from '../../core/messages/names.ts';
import { counted } from '../../core/util/counted.ts';
import { quote } from '../../core/util/errors.ts';
import { closestMatch } from '../../core/util/spelling.ts';
import { type Content, type ContentFile, SOUND_FILE } from '../../formats/files/content.ts';
import type { FileWarnings } from '../../formats/files/file-warnings.ts';
import { isHeldRecording, isInStudio } from '../../formats/files/studio-folder.ts';
import type { Place, Problems } from '../../formats/problems.ts';
import { findRecording, recordingName, recordingsIn, SPEECH_FOLDER } from '../content/recordings.ts';
import { sentencesOf } from '../content/sentences.ts';
import { PLACEHOLDER, type SpokenLines, spokenParts } from './spoken-lines.ts';

// Each search goes through every line, so their number is bounded to keep the check linear.
const MAX_SEARCHES = 200;
const MOST_BUNDLED_NAMED = 80;
// Disks allow 255 bytes.
const LONGEST_NAME_BYTES = 240;
const ANY_NAME = 'opalanyname';
const NAMES_IN_A_ROW = new RegExp(`${ANY_NAME}(?:-?${ANY_NAME})*`);
const MOST_NAMES = 4;
// A script with no spaces has no hyphen beside a name.
const UP_TO_THREE_WORDS = '-?[^-]+(-[^-]+){0,2}-?';

const hasPlaceholder = (text: string): boolean => text.search(PLACEHOLDER) >= 0;
const roughly = (name: string): string => name.normalize('NFD').replace(/[\p{M}-]/gu, '');

/** Matches a lab's recordings with its lines, as the tablet will, and tells what is left over on either side. */
export class RecordingCheck {
  readonly #content: Content;
  readonly #ownPaths: Set<string>;
  /** The lab's sounds, each with the name that it has as a recording. */
  readonly #sounds: Map<ContentFile, string>;
  /** Those that are not taken for effects. */
  readonly #recordings: Set<ContentFile>;
  readonly #played = new Set<ContentFile>();
  /** What is said, by the name of its recording. */
  readonly #said = new Map<string, string>();
  readonly #partedLines = new Set<string>();
  readonly #lacking = new Map<string, Place>();

  constructor(content: Content, lines: SpokenLines) {
    const own = content.layers.slice(0, -1).flat();
    const sounds = own.filter(({ path }) => SOUND_FILE.test(path) && !isHeldRecording(path));
    this.#content = content;
    this.#recordings = new Set(content.layers.slice(0, -1).flatMap(recordingsIn));
    this.#ownPaths = new Set(own.map(({ path }) => path));
    this.#sounds = new Map(sounds.map((file) => [file, recordingName(stemOf(file.path))]));
    for (const [text, place] of sounds.length > 0 ? lines.all : []) {
      const parts = spokenParts(text);
      if (parts.length > 1) this.#partedLines.add(recordingName(parts.join(' ')));
      for (const part of parts) this.#match(part, place);
    }
  }

  /** `named` are the files that scripts play by name. Content with no stories is a robot's, which may play any sound. */
  reportUnused(named: ReadonlySet<ContentFile | undefined>, hasStories: boolean, warnings: FileWarnings): void {
    const bundled = new Set(this.#content.layers.at(-1)?.map(({ path }) => mediaKey(path)));
    const rough = new Map([...this.#said].map(([name, text]) => [roughly(name), text]));
    let searches = 0;
    for (const [file, name] of this.#sounds) {
      const { path } = file;
      if (this.#played.has(file) || named.has(file)) continue;
      if (bundled.has(mediaKey(path)) || bundled.has(`audio/${mediaKey(path)}`)) continue;
      if (!hasStories && this.#played.size === 0 && !SPEECH_FOLDER.test(path)) continue;
      const rival = this.#said.has(name) && findRecording(this.#content, this.#said.get(name) ?? '');
      if (rival) warnings.add(path, `${rival.path} has the same words, and is played instead. Remove one of the two.`);
      else if (this.#said.has(name) && !this.#recordings.has(file))
        warnings.add(
          path,
          `This is taken for a sound effect. If it says ${quote(this.#said.get(name))}, move it to audio/speech/.`,
        );
      else if (this.#partedLines.has(name))
        warnings.add(path, 'This is not played, as an <action> makes its line be said in parts. Record each sentence.');
      else if (this.#said.has(name)) warnings.add(path, 'This is not played. Rename it after the words that it says.');
      else {
        const near = searches++ < MAX_SEARCHES ? closestMatch(roughly(name), rough.keys()) : undefined;
        const cure = near
          ? `Is it meant for ${quote(rough.get(near))}? Then name it with just those words.`
          : 'If it is a recording, name it after the words of a line or a sentence.';
        warnings.add(path, `No line has the words of this name, and no script plays this sound. ${cure}`);
      }
    }
  }

  /**
   * Only once some line has a recording, as until then the tablet's voice is the one that was meant. The studio lists
   * its own lines to record, and an author there may record just a few.
   */
  reportLacking(problems: Problems): void {
    if ([...this.#played].every(({ path }) => isInStudio(path))) return;
    const bundled: string[] = [];
    for (const [text, place] of this.#lacking) {
      if (isInStudio(place.file)) continue;
      if (!this.#ownPaths.has(place.file)) bundled.push(JSON.stringify(text));
      else problems.warn(place, `${quote(text)} has no recording, so the tablet's voice says it. ${cureFor(text)}`);
    }
    if (bundled.length === 0) return;
    const unnamed = bundled.length - MOST_BUNDLED_NAMED;
    const list =
      bundled.slice(0, MOST_BUNDLED_NAMED).join(', ') + (unnamed > 0 ? ` and ${counted(unnamed, 'other')}` : '');
    const count = counted(bundled.length, 'bundled line has', 'bundled lines have');
    problems.warn({ file: 'scripts' }, `${count} no recording. For one voice throughout, record: ${list}`);
  }

  #match(part: string, place: Place): void {
    if (this.#isRecorded(part)) return;
    for (const sentence of sentencesOf(part))
      if (!this.#lacking.has(sentence) && !this.#isRecorded(sentence)) this.#lacking.set(sentence, place);
  }

  #isRecorded(text: string): boolean {
    this.#said.set(recordingName(text), text);
    const files = hasPlaceholder(text) ? this.#withAnyName(text) : [findRecording(this.#content, text) ?? []].flat();
    for (const file of files) this.#played.add(file);
    return files.length > 0;
  }

  /** The check knows no child, so any name will do. */
  #withAnyName(text: string): ContentFile[] {
    const name = recordingName(text.replace(PLACEHOLDER, ANY_NAME));
    const words = name.split(NAMES_IN_A_ROW);
    // A name on its own would match every short recording.
    if (words.join('') === '' || words.length > MOST_NAMES + 1) return [];
    const pattern = new RegExp(`^${words.join(UP_TO_THREE_WORDS)}$`, 'u');
    return [...this.#sounds]
      .filter(([file, each]) => this.#recordings.has(file) && pattern.test(each))
      .map(([file]) => file);
  }
}

function cureFor(text: string): string {
  if (hasPlaceholder(text)) return 'Record it once for each name, and put that name in the name of the file.';
  const name = recordingName(text);
  return new TextEncoder().encode(name).length > LONGEST_NAME_BYTES
    ? "It is too long for a file's name, so make it two sentences."
    : `Record it as audio/speech/${name}.mp3.`;
}
