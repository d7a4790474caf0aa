import * as v from 'valibot';
import { quote } from '../../../core/util/errors.ts';
import { byName, COUNT, parseAs, TEXT, TEXTS, type TypeOf } from '../../../core/util/shapes.ts';
import { formatOf } from '../../../formats/files/signatures.ts';
import { STUDIO_SPEECH, studioScenesPath, studioSheetPath } from '../../../formats/files/studio-folder.ts';

const VERSION = 1;

const HEAD = v.object({
  version: v.literal(VERSION),
  /** Such as `Story-Kite`. */
  story: TEXT,
  /** The `storySum` of the files that were edited. Null where the studio has none of this story yet. */
  basedOn: v.nullable(TEXT),
  /** Every file that the story now needs. With none, the story is deleted. */
  uses: TEXTS,
  /** The path and size of each file that follows. */
  files: v.array(v.tuple([TEXT, COUNT])),
  /** Recordings that were deleted. */
  remove: TEXTS,
  /** By path, the other stories that play a recording which this one no longer uses. It is kept for them. */
  sharedWith: v.optional(byName(TEXTS)),
});

/** What the studio asks of a served folder or a pack when it saves one story. */
export interface SaveRequest extends Omit<TypeOf<typeof HEAD>, 'version' | 'files'> {
  /** A file that is not in `uses`, such as the recording of a greeting, belongs to no one story. */
  files: [path: string, bytes: Uint8Array][];
}

export const MOST_SAVE_BYTES = 64 * 1024 ** 2;
export const TOO_LARGE_TO_SAVE =
  'One save may hold 64 MB, and this is more. Remove some new photos or recordings, save, and add them again.';

const NEWLINE = 10;
const MOST_FILES = 5000;
// Disks allow 255, and a file has a longer name while it is written.
const LONGEST_NAME_BYTES = 240;
const NAME = '[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}\\p{Join_Control}_-]*';
const STORY_NAME = new RegExp(`^${NAME}$`, 'u');
const MEDIA_PATH = new RegExp(`^studio/(pictures/${NAME}\\.(jpg|png)|speech/(names/)?${NAME}\\.wav)$`, 'u');
const FORMAT_OF_ENDING: Record<string, RegExp> = { jpg: /JPEG/, png: /PNG/, wav: /WAV/ };
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)$/i;

/** Whether a file of this name, before its ending, can be made on any disk. */
export function isFileStem(stem: string): boolean {
  const isShort = new TextEncoder().encode(`${stem}.scenes.json`).length <= LONGEST_NAME_BYTES;
  return STORY_NAME.test(stem) && isShort && !WINDOWS_DEVICE.test(stem);
}

export class BadSave extends Error {}

/** Throws unless every file is one that the studio makes, in the studio's own folder. */
export function checkSaveRequest({ story, uses, files, remove }: SaveRequest): void {
  if (!isFileStem(story)) throw new BadSave(`${quote(story)} cannot be the name of a story's file.`);
  const paths = [...uses, ...files.map(([path]) => path), ...remove];
  if (paths.length > MOST_FILES) throw new BadSave('One save may name 5,000 files, and this names more.');
  const isMedia = (path: string): boolean => MEDIA_PATH.test(path) && isFileStem(path.replace(/^.*\/|\.\w+$/g, ''));
  const stray =
    paths.find((path) => path !== studioSheetPath(story) && path !== studioScenesPath(story) && !isMedia(path)) ??
    remove.find((path) => !path.startsWith(STUDIO_SPEECH));
  if (stray !== undefined) throw new BadSave(`${quote(stray)} is not a file that the studio writes.`);
  for (const [path, bytes] of files) {
    if (FORMAT_OF_ENDING[path.slice(-3)]?.test(formatOf(bytes) ?? '') === false)
      throw new BadSave(`${quote(path)} is not what its ending says.`);
  }
}

/** A line of JSON that gives each file's size, and then the files. */
export function encodeSaveRequest({ files, ...rest }: SaveRequest): Uint8Array[] {
  const head = { version: VERSION, ...rest, files: files.map(([path, bytes]) => [path, bytes.length]) };
  return [new TextEncoder().encode(`${JSON.stringify(head)}\n`), ...files.map(([, bytes]) => bytes)];
}

export function decodeSaveRequest(body: Uint8Array): SaveRequest {
  const garbled = new BadSave('The request is not a story from this version of the studio. Reload the page.');
  let end = body.indexOf(NEWLINE) + 1;
  const head = parseAs(HEAD, new TextDecoder().decode(body.subarray(0, end)));
  if (!head) throw garbled;
  const { story, basedOn, uses, remove, files: sized, sharedWith } = head;
  const files = sized.map(([path, size]): [string, Uint8Array] => {
    end += size;
    return [path, body.subarray(end - size, end)];
  });
  if (end !== body.length) throw garbled;
  return { story, basedOn, uses, files, remove, ...(sharedWith && { sharedWith }) };
}
