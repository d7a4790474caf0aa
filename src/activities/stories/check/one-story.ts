import type { Content } from '../../../formats/files/content.ts';
import { type Problem, Problems } from '../../../formats/problems.ts';
import { MediaUses } from '../../../platform/check/media.ts';
import { checkScenesFiles } from '../../../platform/check/scenes-files.ts';
import { SpokenLines } from '../../../platform/check/spoken-lines.ts';
import { GameReader } from '../game/game.ts';
import { singleStoryGame } from '../game/single-story.ts';
import { DryRun } from './dry-run.ts';
import { addLinesOf } from './game-lines.ts';

export interface StoryReport {
  problems: Problem[];
  /** What its levels say, and what a session says around them, in the robot's text. */
  lines: { story: string[]; session: string[] };
  usesBundledScripts: boolean;
}

/** The check of the one story whose files are the content's first layer. `between` is awaited between its steps. */
export async function checkStory(
  content: Content,
  studyLanguage?: string,
  between?: () => unknown,
): Promise<StoryReport> {
  const [layer = []] = content.layers;
  const paths = new Set(layer.map(({ path }) => path));
  const problems = new Problems();
  const reader = new GameReader(content, problems, studyLanguage);
  const games = [await reader.read('general'), await reader.read(1)].map((game) => ({
    ...game,
    stories: game.stories.filter(({ source }) => paths.has(source.file)),
    usesBundledStories: false,
  }));
  await between?.();
  const parts = { content, problems, pagesOf: () => [], media: new MediaUses(), lines: new SpokenLines() };
  addLinesOf(games, await reader.folders(false), parts.lines);
  const lines = [...parts.lines.all];
  for (const game of games.slice(0, 1))
    for (const story of game.stories) {
      await between?.();
      await new DryRun(singleStoryGame(game, story), parts).play();
    }
  await between?.();
  parts.media.report(content, problems);
  await checkScenesFiles(layer, problems);
  const said = (isOwn: boolean): string[] =>
    lines.filter(([, { file }]) => paths.has(file) === isOwn).map(([text]) => text);
  return {
    problems: problems.all.filter(({ file }) => paths.has(file)),
    lines: { story: said(true), session: said(false) },
    usesBundledScripts: games[0]?.usesBundledScripts ?? true,
  };
}
