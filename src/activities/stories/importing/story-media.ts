import type { Content } from '../../../formats/files/content.ts';
import { Problems } from '../../../formats/problems.ts';
import { MediaUses } from '../../../platform/check/media.ts';
import { SpokenLines, spokenParts } from '../../../platform/check/spoken-lines.ts';
import { sentencesOf } from '../../../platform/content/sentences.ts';
import type { ItemMedia } from '../../hooks.ts';
import { DryRun } from '../check/dry-run.ts';
import { GameReader } from '../game/game.ts';
import { singleStoryGame } from '../game/single-story.ts';

/** What each level of a lab's own stories shows and says. Only the bundled stories are listed unread. */
export async function mediaOfItems(content: Content, studyLanguage: string | undefined): Promise<ItemMedia[]> {
  const problems = new Problems();
  const game = await new GameReader(content, problems, studyLanguage).read('general');
  const items: ItemMedia[] = [];
  for (const story of game.stories.filter(({ unread }) => !unread)) {
    const [media, lines] = [new MediaUses(), new SpokenLines()];
    await new DryRun(singleStoryGame(game, story), { content, problems, pagesOf: () => [], media, lines }).play();
    const said = story.lines.flatMap((line) => (line.op === 'say' ? line.text : []));
    const sentences = said.flatMap(spokenParts).flatMap(sentencesOf);
    items.push({ name: story.name, sentences, filesIn: (other) => media.filesIn(other) });
  }
  return items;
}
