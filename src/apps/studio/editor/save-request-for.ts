import type { StoryReport } from '../../../activities/stories/check/one-story.ts';
import { STUDIO_NAMES, STUDIO_SPEECH } from '../../../formats/files/studio-folder.ts';
import type { SaveRequest } from '../../../platform/content/saving/save-request.ts';
import { type Draft, madePicturePath, madePicturesIn } from '../model/draft.ts';
import type { Studio } from '../studio.ts';
import { linesToSay, namesOfListeners } from '../voice/lines-to-say.ts';
import type { BuiltStory } from './build-story.ts';

interface Saving {
  built: BuiltStory;
  report: StoryReport;
  basedOn: string | null;
  /** The draft as this page last saved it. */
  saved: Draft | undefined;
  /** The copy of a recording that the saved story has. */
  savedSound(path: string): Uint8Array | undefined;
}

/** A sentence's recording is filed apart if it has a name, which depends on whom the story is for. */
const otherPlaceOf = (path: string): string =>
  path.startsWith(STUDIO_NAMES) ? path.replace(STUDIO_NAMES, STUDIO_SPEECH) : path.replace(STUDIO_SPEECH, STUDIO_NAMES);

/** Sends only the pictures and sounds that the folder lacks, and no recording of words that have since changed. */
export function saveRequestFor({ built, report, basedOn, saved, savedSound }: Saving, studio: Studio): SaveRequest {
  const { draft, name, levels } = built;
  const files = new Map(built.files);
  const everyone = namesOfListeners(studio, levels[0]);
  const pathsOf = (texts: string[]): Set<string> =>
    new Set(everyone.flatMap((names) => linesToSay(texts, names).flatMap(({ path }) => path ?? [])));
  const [ofStory, ofSession] = [pathsOf(report.lines.story), pathsOf(report.lines.session)];
  const inFolder = new Set(studio.folders.own.map(({ path }) => path));
  const pictures = madePicturesIn(draft).map(madePicturePath);
  const refiled = new Set<string>();
  for (const path of [...ofStory].filter((each) => !Object.hasOwn(draft.recordings, each))) {
    const other = otherPlaceOf(path);
    const bytes = Object.hasOwn(draft.recordings, other) ? files.get(other) : savedSound(other);
    if (!bytes || ofStory.has(other)) continue;
    files.set(path, bytes);
    refiled.add(path);
  }
  const isNew = (path: string): boolean =>
    refiled.has(path) || !inFolder.has(path) || draft.recordings[path] !== saved?.recordings[path];
  const isSent = (path: string): boolean => {
    if (path.startsWith(STUDIO_SPEECH)) return (ofStory.has(path) || ofSession.has(path)) && isNew(path);
    return !pictures.includes(path) || !inFolder.has(path);
  };
  const remove = Object.keys(draft.recordings).filter((path) => draft.recordings[path] === null && isNew(path));
  const recorded = [...ofStory].filter((path) => files.has(path) || (inFolder.has(path) && !remove.includes(path)));
  const own = [...files.keys()].filter((path) => !path.startsWith(STUDIO_SPEECH));
  return {
    story: name,
    basedOn,
    uses: [...new Set([...own, ...pictures, ...recorded])],
    files: [...files].filter(([path]) => isSent(path)),
    remove,
  };
}
