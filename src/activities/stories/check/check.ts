import { pathKey } from '../../../core/messages/names.ts';
import { quote } from '../../../core/util/errors.ts';
import { closestMatch, suggestion } from '../../../core/util/spelling.ts';
import { type ContentFile, fileNameOf, type Layer } from '../../../formats/files/content.ts';
import { readTextFile } from '../../../formats/files/read-text.ts';
import { isStudioSheet } from '../../../formats/files/studio-folder.ts';
import { Problems } from '../../../formats/problems.ts';
import type { Checking, Findings, Groups } from '../../../platform/check/checking.ts';
import { NO_IMPORTS, readImportList } from '../../../platform/content/importing/import-list.ts';
import { everyNameOf } from '../../../platform/study/tag-names.ts';
import { tagKey } from '../../../platform/study/tags.ts';
import { type Folder, type Game, GameReader } from '../game/game.ts';
import { storiesFor } from '../game/game-language.ts';
import { languageGaps } from '../game/language-gaps.ts';
import { singleStoryGame } from '../game/single-story.ts';
import { levelsOf } from '../game/story-levels.ts';
import { gameFor, tagsIn } from '../game/tagged-game.ts';
import { itemsInSheets } from '../importing/personal-sheets.ts';
import type { StoryScript } from '../model/story-script.ts';
import { findDatabase } from '../original/files.ts';
import { parseScript } from '../scripts/script.ts';
import { checkCallLines } from './call-lines.ts';
import { DryRun } from './dry-run.ts';
import { addLinesOf } from './game-lines.ts';
import { warnOfUnheardStories, warnOfUnsaidText } from './story-advice.ts';
import { checkDatabase, whyUnread } from './study-files.ts';

type SessionName = number | 'demo' | 'general';

const ENTRY_SCRIPTS = ['demo.txt', 'tutorial.txt', 'session-general.txt'];

async function hasAddedStories(layer: Layer): Promise<boolean> {
  if (layer.some(({ path }) => isStudioSheet(path))) return true;
  const { imports } = await readImportList(layer).catch(() => NO_IMPORTS);
  const imported = new Set(imports.flatMap(({ files }) => files));
  return (await itemsInSheets(layer.filter(({ path }) => imported.has(path)))).length > 0;
}

function sessionsIn(folders: Folder[]): SessionName[] {
  const names = folders.flatMap(({ scripts }) => scripts.all.map(({ path }) => fileNameOf(pathKey(path))));
  const numbers = names.flatMap((name) => /^session-([1-9]\d*)\.txt$/.exec(name)?.[1] ?? []).map(Number);
  return ['general', ...new Set(numbers), 'demo'];
}

/** A script that nothing plays yet may still have errors, or be meant to play under a name with a slip in it. */
async function checkUnusedScripts(files: ContentFile[], problems: Problems): Promise<void> {
  for (const file of files) {
    const found = new Problems();
    const lines = parseScript(file.path, await readTextFile(file, new Problems()).catch(() => ''), found);
    // With no good line at all, it is a list or a note.
    if (lines.length === 0) continue;
    for (const { severity: _, message, ...place } of found.all) problems.error(place, message);
    const name = fileNameOf(pathKey(file.path));
    const meant = closestMatch(name, [...ENTRY_SCRIPTS, `session-${Number(/\d+/.exec(name)?.[0] ?? 1)}.txt`]);
    if (meant && meant !== name)
      problems.warn({ file: file.path }, `Nothing plays this script. Did you mean ${meant}?`);
  }
}

function unusedScripts(folders: Folder[], games: Game[], stories: StoryScript[]): ContentFile[] {
  const names = new Set(games.flatMap(({ scripts, lists }) => [...scripts.keys(), ...lists.keys()]));
  const told = new Set(stories.map(({ source }) => source.file));
  return folders.flatMap(({ scripts }) => {
    const used = new Set([...names].map((name) => scripts.find(name)));
    return scripts.all.filter((file) => !used.has(file) && !told.has(file.path));
  });
}

/** The tags of each child to play a game as: every condition in every phase, or with no study, each tag alone. */
function childrenFor(tags: string[], { conditions, phases }: Groups = { conditions: [], phases: [] }): string[][] {
  if (tags.length === 0) return [[]];
  if (conditions.length + phases.length === 0) return tags.map((tag) => [tag]);
  const orNone = (list: string[]): string[][] => (list.length > 0 ? list.map((tag) => [tag]) : [[]]);
  return orNone(conditions).flatMap((condition) => orNone(phases).map((phase) => [...condition, ...phase]));
}

function warnOfUnknownTags(game: Game, groups: Groups, problems: Problems): void {
  const known = everyNameOf(groups, [...groups.conditions, ...groups.phases]).map(tagKey);
  for (const [tag, place] of tagsIn(game)) {
    if (!known.includes(tag))
      problems.warn(
        place,
        `${quote(tag)} is no condition or phase of this study, so this never plays.${suggestion(tag, known)}`,
      );
  }
}

function warnOfLanguages(game: Game, languages: string[], studyLanguage: string | undefined, problems: Problems): void {
  for (const language of languages) {
    const theirs = { ...game, ...storiesFor(language, game) };
    for (const { place, text, tip } of languageGaps(theirs, { language, studyLanguage }))
      problems.warn(place, `${text} ${tip}`);
  }
}

/** Reads every session and story, and plays each with a simulated child. */
export async function check(checking: Checking): Promise<Findings> {
  const { content, problems, between, groups, studyLanguage, roster } = checking;
  const reader = new GameReader(content, problems, studyLanguage);
  // Beside a study's own stories, the bundled ones need no check each time that one is saved or imported.
  reader.readsEveryStory = !(await Promise.all(content.layers.slice(0, -1).map(hasAddedStories))).includes(true);
  const folders = await reader.folders(false);
  const games = new Map<SessionName, Game>();
  for (const session of sessionsIn(folders))
    games.set(session, await checkCallLines(await reader.read(session), checking));
  addLinesOf([...games.values()], folders, checking.lines);
  const general = games.get('general') as Game;
  const gameOf = new Map([...games.values()].flatMap((game) => game.stories.map((story) => [story, game] as const)));
  // A script that includes itself cannot be played, even in a dry run.
  const canPlay = !problems.all.some(({ message }) => /include one another/.test(message));
  const hasTags = [...games.values()].some((game) => tagsIn(game).size > 0);
  const played = { sessions: 0, stories: 0 };
  const dryRun = async (kind: keyof typeof played, game: Game, session?: number): Promise<void> => {
    if (!canPlay) return;
    let hasEnded = true;
    for (const tags of childrenFor(hasTags ? [...tagsIn(game).keys()] : [], groups)) {
      const found = tags.length > 0 ? new Problems() : problems;
      const run = new DryRun(
        tags.length > 0 ? gameFor(game, everyNameOf(groups ?? {}, tags)) : game,
        { ...checking, problems: found },
        session,
      );
      await run.play();
      hasEnded &&= run.hasEnded;
      if (found !== problems) problems.addAll(found, ` (for ${tags.join(', ')})`);
      await between?.();
    }
    played[kind] += Number(hasEnded);
  };

  for (const [story, game] of gameOf) if (!story.unread) await dryRun('stories', singleStoryGame(game, story));
  for (const [session, game] of games) {
    warnOfUnsaidText(game, roster, problems);
    if (groups) warnOfUnknownTags(game, groups, problems);
    if (session !== 'demo') warnOfLanguages(game, groups?.languages ?? [], studyLanguage, problems);
    const file = folders.map(({ scripts }) => scripts.find(game.main)?.path).find(Boolean);
    if (file && game.scripts.get(game.main)?.length === 0)
      problems.warn({ file }, 'This script has no line to play, so its session ends at once.');
    // A dry run cannot wait for a file, so it tells only the stories that have been read.
    const playable = { ...game, stories: game.stories.filter(({ unread }) => !unread) };
    if (session === 'demo') await dryRun('sessions', playable);
    else if (session === 'general' || game.main !== general.main)
      await dryRun('sessions', playable, Number(session) || 1);
  }
  if (general.tutorial) await dryRun('sessions', { ...general, main: general.tutorial });
  const own = folders.slice(0, -1);
  const ownPaths = new Set(own.flatMap(({ layer }) => layer.map(({ path }) => path)));
  if (roster) warnOfUnheardStories(general, roster, (path) => ownPaths.has(path), problems);
  await checkUnusedScripts(unusedScripts(own, [...games.values()], [...gameOf.keys()]), problems);
  for (const folder of own) await checkDatabase(folder, problems);
  const everyOwn = [...own, ...(await reader.folders(true)).slice(0, -1)];
  return {
    read: everyOwn.flatMap(({ layer, config, scripts }) => [...scripts.all, findDatabase(layer, config)]),
    whyUnread,
    hasOwnItems: !general.usesBundledStories,
    coverage: {
      stories: levelsOf(general.stories),
      usesBundledStories: general.usesBundledStories,
      studioStories: levelsOf(general.stories.filter(({ source }) => isStudioSheet(source.file))).length,
      importedStories: levelsOf(general.stories.filter(({ isImported }) => isImported)).length,
      played,
    },
  };
}
