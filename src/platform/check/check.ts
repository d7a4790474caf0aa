import { type Folder, type Game, GameReader } from '../../activities/stories/game/game.ts';
import { storiesFor } from '../../activities/stories/game/game-language.ts';
import { languageGaps } from '../../activities/stories/game/language-gaps.ts';
import { singleStoryGame } from '../../activities/stories/game/single-story.ts';
import { levelsOf, type StoryLevels } from '../../activities/stories/game/story-levels.ts';
import { gameFor, tagsIn } from '../../activities/stories/game/tagged-game.ts';
import type { StoryScript } from '../../activities/stories/model/story-script.ts';
import { parseScript } from '../../activities/stories/scripts/script.ts';
import { pathKey } from '../../core/messages/names.ts';
import { quote } from '../../core/util/errors.ts';
import { naturalOrder } from '../../core/util/natural-order.ts';
import { closestMatch, suggestion } from '../../core/util/spelling.ts';
import { type Content, type ContentFile, fileNameOf, type Layer } from '../../formats/files/content.ts';
import { SCENES_FILE } from '../../formats/files/file-kinds.ts';
import { readTextFile } from '../../formats/files/read-text.ts';
import { isStudioSheet } from '../../formats/files/studio-folder.ts';
import { isError, type Problem, Problems } from '../../formats/problems.ts';
import { NO_IMPORTS, readImportList } from '../content/importing/import-list.ts';
import { storiesInSheets } from '../content/importing/personal-stories.ts';
import { everyNameOf, type Renamings } from '../study/tag-names.ts';
import { tagKey } from '../study/tags.ts';
import { checkBooks } from './books.ts';
import { DryRun, type DryRunParts } from './dry-run.ts';
import { MediaUses } from './media.ts';
import { checkOwnFiles } from './own-files.ts';
import type { RosterFacts } from './roster-facts.ts';
import { SpokenLines } from './spoken-lines.ts';
import { warnOfUnheardStories, warnOfUnsaidText } from './story-advice.ts';
import { checkStudyFiles } from './study-files.ts';

/** What `opal check --json` prints, and what the start screen shows. */
export interface Report {
  version: 1;
  errors: number;
  warnings: number;
  /** The stories that would be played, and whether they are the bundled ones for want of any others. */
  stories: StoryLevels[];
  usesBundledStories: boolean;
  /** How many of them were made in the studio. */
  studioStories: number;
  /** How many others came with an import. */
  importedStories: number;
  /** The session scripts, and the stories at one level each, that a simulated child played to the end. */
  played: { sessions: number; stories: number };
  /** Errors first, and missing pictures, sounds and recordings last. */
  problems: Problem[];
}

type SessionName = number | 'demo' | 'general';

const ENTRY_SCRIPTS = ['demo.txt', 'tutorial.txt', 'session-general.txt'];

async function hasAddedStories(layer: Layer): Promise<boolean> {
  if (layer.some(({ path }) => isStudioSheet(path))) return true;
  const { imports } = await readImportList(layer).catch(() => NO_IMPORTS);
  const imported = new Set(imports.flatMap(({ files }) => files));
  return (await storiesInSheets(layer.filter(({ path }) => imported.has(path)))).length > 0;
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

function inReadingOrder(a: Problem, b: Problem): number {
  const row = ({ line, cell }: Problem): number => line ?? Number(cell?.replace(/\D/g, '') ?? 0);
  return (
    Number(isError(b)) - Number(isError(a)) ||
    (a.file === b.file ? 0 : naturalOrder(a.file, b.file)) ||
    (a.sheet === b.sheet ? 0 : naturalOrder(a.sheet ?? '', b.sheet ?? '')) ||
    row(a) - row(b)
  );
}

/** A study's conditions and phases, and its children's languages. */
export interface Groups extends Renamings {
  conditions: string[];
  phases: string[];
  languages?: string[];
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

/** Checks content whose last layer is the bundled one. `between` is awaited after each dry run. */
export async function checkContent(
  content: Content,
  between?: () => Promise<void> | undefined,
  groups?: Groups,
  studyLanguage?: string,
  roster?: RosterFacts,
): Promise<Report> {
  const problems = new Problems();
  const pagesOf = await checkBooks(content, problems, between);
  const parts: DryRunParts = { content, problems, pagesOf, media: new MediaUses(), lines: new SpokenLines() };
  const reader = new GameReader(content, problems, studyLanguage);
  // Beside a study's own stories, the bundled ones need no check each time that one is saved or imported.
  reader.readsEveryStory = !(await Promise.all(content.layers.slice(0, -1).map(hasAddedStories))).includes(true);
  const folders = await reader.folders(false);
  const games = new Map<SessionName, Game>();
  for (const session of sessionsIn(folders)) games.set(session, await reader.read(session));
  parts.lines.addGames([...games.values()], folders);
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
        { ...parts, problems: found },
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
  const aboutMedia = new Problems();
  parts.media.report(content, aboutMedia);
  const own = folders.slice(0, -1);
  const ownPaths = new Set(own.flatMap(({ layer }) => layer.map(({ path }) => path)));
  if (roster) warnOfUnheardStories(general, roster, (path) => ownPaths.has(path), problems);
  await checkUnusedScripts(unusedScripts(own, [...games.values()], [...gameOf.keys()]), problems);
  for (const folder of own) await checkStudyFiles(folder, problems);
  for (const { layer } of own.filter(({ layer }) => layer.some(({ path }) => SCENES_FILE.test(path))))
    await (await import('./scenes-files.ts')).checkScenesFiles(layer, problems);
  const { usesBundledStories } = general;
  const everyFolder = [...folders, ...(await reader.folders(true))];
  const { aboutFiles, unrecorded } = await checkOwnFiles(parts, everyFolder, !usesBundledStories, between);
  for (const { path, doubt } of content.layers.flat()) if (doubt) problems.warn({ file: path }, doubt);

  // A lab with no artwork has a great many missing pictures, which must not bury the rest.
  const all = [problems, aboutFiles, aboutMedia]
    .flatMap((found) => found.all.sort(inReadingOrder))
    .concat(unrecorded.all);
  const errors = all.filter(isError).length;
  return {
    version: 1,
    errors,
    warnings: all.length - errors,
    stories: levelsOf(general.stories),
    usesBundledStories,
    studioStories: levelsOf(general.stories.filter(({ source }) => isStudioSheet(source.file))).length,
    importedStories: levelsOf(general.stories.filter(({ isImported }) => isImported)).length,
    played,
    problems: all,
  };
}
