import { pathKey, stemOf } from '../../core/messages/names.ts';
import { counted } from '../../core/util/counted.ts';
import { quote } from '../../core/util/errors.ts';
import { groupBy } from '../../core/util/group-by.ts';
import { naturalOrder } from '../../core/util/natural-order.ts';
import { suggestion } from '../../core/util/spelling.ts';
import { type Content, folderOf, shownPictures } from '../../formats/files/content.ts';
import type { Place, Problems } from '../../formats/problems.ts';
import type { Wording } from '../../platform/content/languages/wording.ts';
import { EMOTIONS, type Emotion, emotionWordIn } from '../../platform/content/questions/emotions.ts';
import type { ProbeFace } from './face.ts';
import { countFamilies, FEWEST_FACES } from './trials.ts';

/** A lab's own photos for a probe, each labelled by its name or its folder. */

const MOST_PHOTOS = 2000;

const wordsIn = (name: string): string[] => name.split(/[\s_.,()-]+/).filter(Boolean);

/** `below` is its path from the probe's folder. */
function labelled(path: string, below: string, feelings: Wording, problems: Problems): ProbeFace[] {
  const emotionIn = (word: string): Emotion | undefined => feelings.emotionOf(word.replace(/\d+$/, ''));
  const words = [...wordsIn(folderOf(below).replaceAll('/', ' ')), ...wordsIn(stemOf(below))];
  const [emotion, another] = new Set(words.flatMap((word) => emotionIn(word) ?? []));
  if (!emotion || another) {
    const slip = words.map((word) => (word.length > 3 ? suggestion(word, EMOTIONS) : '')).find(Boolean) ?? '';
    problems.error(
      { file: path },
      another
        ? `This probe photo is labelled both ${emotion} and ${another}. Leave one feeling in its name and folder.`
        : `This probe photo names no feeling.${slip} Name it like sam_sad.jpg, put it in a folder such as sad/, or move it out. The feelings are ${EMOTIONS.join(', ')}.`,
    );
    return [];
  }
  // What follows the feeling, as in sam_sad_2, only tells one person's photos apart.
  const before = words.slice(0, words.findLastIndex(emotionIn)).filter((word) => !emotionIn(word));
  const model = (before.length > 0 ? before : words.filter((word) => !emotionIn(word))).join(' ');
  const stem = stemOf(path);
  return [{ model, emotion, name: emotionWordIn(stem) === emotion ? stem : `${stem}_${emotion}`, picture: path }];
}

/** Only the lab's own folders are searched, as the bundled faces are those that the stories teach. */
function photosIn({ layers }: Content, folder: string): { path: string; below: string }[] {
  const key = `/${pathKey(folder)}/`;
  for (const layer of layers.slice(0, -1)) {
    const found = shownPictures(layer)
      .map(({ path }) => ({ path, whole: `/${pathKey(path)}` }))
      .filter(({ whole }) => whole.includes(key));
    const atTop = found.filter(({ whole }) => whole.startsWith(key));
    if (found.length > 0)
      return (atTop.length > 0 ? atTop : found)
        .map(({ path, whole }) => ({ path, below: whole.slice(whole.indexOf(key) + key.length) }))
        .sort((a, b) => naturalOrder(a.path, b.path));
  }
  return [];
}

function shortfallOf(folder: string, photos: number, faces: ProbeFace[]): string | undefined {
  const named = `The probe folder ${quote(folder)}`;
  if (photos > MOST_PHOTOS) return `${named} is past the limit of 2,000 photos. Move some out.`;
  if (photos === 0)
    return `${named} is missing, or has no JPEG or PNG photo. Add photos named like sam_sad.jpg, or leave the folder off this line to use the bundled faces.`;
  if (countFamilies(faces) >= FEWEST_FACES) return undefined;
  const feelings = [...new Set(faces.map(({ emotion }) => emotion))].join(', ') || 'no feeling';
  return `${named} has too few photos: ${counted(faces.length, 'labelled photo')}, of ${feelings}. A trial needs ${FEWEST_FACES} feelings that do not look alike, such as happy, sad and scared. Add photos of another.`;
}

export function readProbePhotos(
  content: Content,
  { folder, place }: { folder: string; place: Place },
  feelings: Wording,
  problems: Problems,
): ProbeFace[] {
  const photos = photosIn(content, folder);
  const faces = photos.slice(0, MOST_PHOTOS).flatMap(({ path, below }) => labelled(path, below, feelings, problems));
  const shortfall = shortfallOf(folder, photos.length, faces);
  if (shortfall) problems.error(place, shortfall);
  return shortfall ? [] : faces;
}

/** The lab's folders whose pictures are all named for feelings, or lie in folders that are. */
export function photoFolders({ layers }: Content): string[] {
  const isFeeling = (name: string): boolean =>
    wordsIn(name).some((word) => EMOTIONS.includes(word.toLowerCase().replace(/\d+$/, '') as Emotion));
  const homeOf = ({ path }: { path: string }): string => {
    const folders = folderOf(path).split('/').filter(Boolean);
    return (isFeeling(folders.at(-1) ?? '') ? folders.slice(0, -1) : folders).join('/');
  };
  const pictures = layers.slice(0, -1).flatMap((layer) => shownPictures(layer));
  return [...groupBy(pictures, homeOf)]
    .filter(
      ([home, files]) =>
        home !== '' && files.every(({ path }) => isFeeling(path.slice(home.length).replaceAll('/', ' '))),
    )
    .map(([home]) => home)
    .sort(naturalOrder);
}
