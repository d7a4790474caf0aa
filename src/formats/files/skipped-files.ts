import { pathKey } from '../../core/messages/names.ts';
import { fileNameOf, HEIC_FILE, PICTURE_FILE, SOUND_FILE } from './content.ts';
import { isUsable, LINK_SUFFIX } from './file-kinds.ts';
import type { FileWarnings } from './file-warnings.ts';
import { SAVE_AS_PNG } from './picture-faults.ts';
import { SAVE_AS_MP3 } from './sound-faults.ts';

/** The kinds of file that are never used, each with what to do about it. */

const ending = (types: string): RegExp => new RegExp(`\\.(${types.replaceAll(' ', '|')})$`, 'i');

export const UNSHOWN_PICTURE_FILE = ending(
  'tiff? psd xcf kra ai eps svgz emf wmf tga exr ico jxl jp2 raw dng cr2 cr3 nef arw procreate',
);
export const UNPLAYED_SOUND_FILE = ending(
  'flac aac aif[fc]? caf amr wma opus oga weba m4[bpr] 3gpp? 3ga au midi? aup3?',
);

const PAPERWORK =
  /^(read[ _-]?me|licen[cs]e|copying|notice|credits|authors|change(log|s)|contributing)([_-]\w+)?(\.(txt|md|rst))?$/i;
const PROGRAM_FILES = [
  ending('pyc? cs m?js ts sh bat c cpp h java dll exe so xml ya?ml toml ini cfg launch msg srv sql log bag md rst'),
  ending('prefab mat anim controller asset unity shader guiskin physic(s)?material(2d)? fbx ttf otf woff2? css bak'),
  /(^|\/)(CMakeLists\.txt|requirements[^/]*\.txt|Makefile|Dockerfile)$/i,
];

const KINDS: [RegExp, string][] = [
  [ending('tiff?'), `TIFF pictures are not supported, so this is left out. ${SAVE_AS_PNG}`],
  [UNSHOWN_PICTURE_FILE, `This kind of picture is not supported, so it is left out. ${SAVE_AS_PNG}`],
  [UNPLAYED_SOUND_FILE, `This kind of sound is not played. ${SAVE_AS_MP3}`],
  [
    ending('mp4 m4v mov avi mkv webm wmv mpe?g flv ogv'),
    'Videos are not played. Save a still as PNG or JPEG, or the sound as MP3.',
  ],
  [
    ending('pdf docx? odt rtf pages pptx? odp key html? gdoc gslides'),
    "This is a document, which is not read. Put a story's words in a story spreadsheet, or save a book's pages as PNG or JPEG pictures in one folder.",
  ],
  [ending('tsv tab xlt[xm]? ots'), 'This kind of spreadsheet is not read. Save it as .xlsx, .ods or .csv.'],
  [ending('zip rar 7z tar t?gz bz2 xz'), 'Files that are packed inside this one are not read. Unpack it first.'],
  [ending('lnk url webloc alias'), 'This is only a shortcut. Copy the file or folder itself in its place.'],
  [ending('icloud'), 'This file is still in iCloud. Open it once, so that it is downloaded.'],
  [ending('crdownload part download'), 'This download did not finish. Download it again.'],
  [/(^|\/)[^./]*$/, 'This name has no ending, such as .jpg, so the file is left out. Add the ending of its kind.'],
];

export const isPaperwork = (path: string): boolean => PAPERWORK.test(fileNameOf(path));
export const isProgramFile = (path: string): boolean => PROGRAM_FILES.some((kind) => kind.test(path));

/** The same for a picture or a sound, and for a copy of it in another format. */
export function conversionKey(path: string): string | undefined {
  const stem = pathKey(path).replace(/\.\w+$/, '');
  if (PICTURE_FILE.test(path) || UNSHOWN_PICTURE_FILE.test(path)) return `${stem} picture`;
  return SOUND_FILE.test(path) || UNPLAYED_SOUND_FILE.test(path) ? `${stem} sound` : undefined;
}

/** Whether it is of a kind that people are asked to convert. */
export function needsConverting(path: string): boolean {
  return [HEIC_FILE, UNSHOWN_PICTURE_FILE, UNPLAYED_SOUND_FILE].some((kind) => kind.test(path));
}

/** The files of one folder that are left out for their kind, less paperwork and those with a converted copy. */
export function skippedAmong(paths: readonly string[]): string[] {
  const converted = new Set(paths.filter(isUsable).flatMap((path) => conversionKey(path) ?? []));
  return paths.filter((path) => !isUsable(path) && !isPaperwork(path) && !converted.has(conversionKey(path) ?? ''));
}

export function warnOfSkipped(path: string, warnings: FileWarnings): void {
  if (path.endsWith(LINK_SUFFIX))
    warnings.add(path, 'This link leads out of the folder, or nowhere, so it is not followed. Copy the files in.');
  else if (isProgramFile(path))
    warnings.add(path, 'This belongs to another program, so it is left out. It can stay, or be removed.', 1);
  else {
    const unknown = 'Opal Tablet has no use for this kind of file. Remove it, or save it as PNG, JPEG, MP3 or .xlsx.';
    warnings.add(path, KINDS.find(([kind]) => kind.test(path))?.[1] ?? unknown);
  }
}
