import { pathKey } from '../../../core/messages/names.ts';
import { naturalOrder } from '../../../core/util/natural-order.ts';
import { Content, fileNameOf, type Layer } from '../../../formats/files/content.ts';
import { decodeText } from '../../../formats/files/text.ts';
import { describeProblem, isError, Problems } from '../../../formats/problems.ts';
import type { PlayableItem, Reading } from '../../hooks.ts';
import { checkCallLines } from '../check/call-lines.ts';
import { writeCatalogue } from './catalogue.ts';
import { GameReader } from './game.ts';
import { levelsOf } from './story-levels.ts';

const NO_SESSION = /(^|\/)(story[-_][^/]*|tutorial\.txt)$/;
const COMMAND_LINE = /(^|\t)(ROBOT|OPAL|REPEAT|STORY|PLAY|PROBE|ASK)\b/m;

/** The stories of a session, then any that only the demo tells. */
export async function listItems(content: Content): Promise<PlayableItem[]> {
  const reader = new GameReader(content, new Problems());
  const stories = [...(await reader.read('general')).stories, ...(await reader.read('demo')).stories];
  const audiences = new Map(stories.map(({ name, onlyFor }) => [name, onlyFor]));
  return levelsOf(stories).map((story) => ({ ...story, onlyFor: audiences.get(story.name) }));
}

export async function readAll(reading: Reading): Promise<void> {
  const { content, problems, studyLanguage } = reading;
  const reader = new GameReader(content, problems, studyLanguage);
  const own = content.layers.slice(0, -1).flat();
  const numbers = own.flatMap(({ path }) => /^session-(\d+)\.txt$/.exec(fileNameOf(pathKey(path)))?.[1] ?? []);
  for (const session of ['general', 'demo', ...new Set([1, ...numbers.map(Number)])] as const)
    await checkCallLines(await reader.read(session), reading);
}

export async function playsBundled(content: Content): Promise<boolean | undefined> {
  const game = await new GameReader(content, new Problems()).read('general');
  // Only the bundled stories are listed unread.
  return game.stories.some(({ unread }) => !unread) ? game.usesBundledStories : undefined;
}

/** A faulty bundled story stops the build, since nothing reads it again until a child is waiting. */
export async function catalogueOf(bundled: Layer): Promise<string> {
  const problems = new Problems();
  const { stories } = await new GameReader(new Content([bundled]), problems).read('general');
  const errors = problems.all.filter(isError);
  if (errors.length > 0) throw new Error(errors.map(describeProblem).join('\n'));
  return writeCatalogue(stories, bundled);
}

/** The lab's scripts that could be a session: those that hold commands, and are not a story's or the tutorial. */
export async function listScripts(content: Content): Promise<string[]> {
  const folders = (await new GameReader(content, new Problems()).folders(false)).slice(0, -1);
  const names: string[] = [];
  for (const file of folders.flatMap(({ scripts }) => scripts.all)) {
    const name = fileNameOf(file.path);
    if (!NO_SESSION.test(pathKey(file.path)) && COMMAND_LINE.test(decodeText(await file.read()))) names.push(name);
  }
  return [...new Set(names)].sort(naturalOrder);
}
