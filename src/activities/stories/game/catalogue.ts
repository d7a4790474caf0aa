import * as v from 'valibot';
import { addToCrc } from '../../../core/util/crc32.ts';
import { groupBy } from '../../../core/util/group-by.ts';
import { checked, NUMBER, TEXT, TEXTS, type TypeOf } from '../../../core/util/shapes.ts';
import { CATALOGUE_FILE } from '../../../formats/files/bundled-paths.ts';
import type { ContentFile, Layer } from '../../../formats/files/content.ts';
import { emotionsAskedIn, type StoryScript } from '../model/story-script.ts';

/** What the game needs of the bundled stories to choose among them, so that a start reads none. The build writes it. */

const CATALOGUE = v.array(
  v.object({
    name: TEXT,
    file: TEXT,
    /** Of the file, for the content's digest. */
    sum: NUMBER,
    language: TEXT,
    /** Each level's number, first scene and emotions. */
    levels: v.array(v.tuple([NUMBER, TEXT, TEXTS])),
  }),
);

/** A study that began with these goes on with them, before any that came later. */
const FIRST_STORIES = ['hello', 'hola', 'losing', 'plans', 'sharing', 'sorry', 'waiting'].map(
  (name) => `story-${name}`,
);

export function withFirstStoriesFirst(stories: StoryScript[]): StoryScript[] {
  const isLater = ({ name }: StoryScript): number => Number(!FIRST_STORIES.includes(name));
  return [...stories].sort((a, b) => isLater(a) - isLater(b));
}

export async function writeCatalogue(stories: StoryScript[], layer: Layer): Promise<string> {
  const entries: TypeOf<typeof CATALOGUE> = [];
  for (const [name, levels] of groupBy(stories, (story) => story.name)) {
    const [{ source, language }] = levels as [StoryScript];
    const bytes = await layer.find(({ path }) => path === source.file)?.read();
    entries.push({
      name,
      file: source.file,
      sum: addToCrc(0, bytes ?? new Uint8Array()),
      language,
      levels: levels.map((story) => [story.level, story.scenes[0] ?? '', [...new Set(emotionsAskedIn(story))]]),
    });
  }
  return JSON.stringify(entries);
}

/** Its stories, each of them unread. Undefined for a layer that has no catalogue. */
export async function readCatalogue(
  layer: Layer,
  readFile: (file: ContentFile) => Promise<StoryScript[]>,
): Promise<StoryScript[] | undefined> {
  const bytes = await layer.find(({ path }) => path === CATALOGUE_FILE)?.read();
  const entries = bytes && checked(CATALOGUE, JSON.parse(new TextDecoder().decode(bytes)), CATALOGUE_FILE);
  return entries?.flatMap(({ name, file, language, levels }) =>
    levels.map(([level, firstScene, emotions]) => {
      const read = async (): Promise<StoryScript> => {
        const sheet = layer.find(({ path }) => path === file);
        const story = sheet && (await readFile(sheet)).find((each) => each.level === level);
        if (!story) throw new Error(`${file} cannot be read`);
        return story;
      };
      return {
        name,
        level,
        language,
        source: { file },
        scenes: [firstScene],
        scenePlaces: [],
        lines: [],
        unread: { emotions, read },
      };
    }),
  );
}
