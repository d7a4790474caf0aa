import { pathKey, stemOf } from '../../../core/messages/names.ts';
import type { Layer } from '../../../formats/files/content.ts';
import { readText } from '../../../formats/files/read-text.ts';
import { isLanguageFile } from '../../../platform/content/languages/languages.ts';
import type { SessionPart } from '../../hooks.ts';
import { STORY_SCRIPT } from '../game/script-stories.ts';
import { nameKey, scriptsOf } from './displaced.ts';

function effectOf(name: string): string | undefined {
  if (name === 'session-general.txt') return 'It sets what every session says, asks and plays, and in which order.';
  const session = /^session-(\d+)\.txt$/.exec(name)?.[1];
  if (session) return `It sets what every child’s session ${session} says, asks and plays.`;
  if (name === 'tutorial.txt') return 'It changes the tutorial for every child.';
  return name === 'demo.txt' ? undefined : 'It changes what sessions say or do around the stories.';
}

/** The scripts that are not stories, and the game's settings. */
export async function sessionPartsIn(files: Layer): Promise<SessionPart[]> {
  const scripts = (await scriptsOf(files)).all.filter(({ path }) => !isLanguageFile(path));
  const stories = scripts.filter(({ path }) => STORY_SCRIPT.test(nameKey(path)));
  const texts = await Promise.all(stories.map(async (file) => (await readText(await file.read())).text.toLowerCase()));
  const isNamedByStory = (path: string): boolean => texts.some((text) => text.includes(stemOf(pathKey(path))));
  const settings = files.filter(({ path }) => nameKey(path) === 'ss_config.json');
  return [
    ...scripts
      .filter((file) => !stories.includes(file))
      .map((file) => ({ file, effect: effectOf(nameKey(file.path)), isNeededByItem: isNamedByStory(file.path) })),
    ...settings.map((file) => ({
      file,
      effect: 'It has the game’s settings, such as the score that takes a child up a level.',
      isAlwaysUsed: true,
    })),
  ];
}
