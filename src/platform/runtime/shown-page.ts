import { opalCommand } from '../../core/messages/parse-command.ts';
import { STAGE_QUERY } from '../../core/messages/topics.ts';
import { currentPage } from '../../core/stage/book.ts';
import type { Stage } from '../../core/stage/state.ts';
import type { Cancel } from '../../core/util/clock.ts';
import type { Page } from '../../formats/books/book.ts';
import { openBook } from '../../formats/books/open-book.ts';
import { findPage } from '../../formats/books/page-names.ts';
import { type SpokenLine, spokenLines } from '../../formats/books/passages.ts';
import type { Content } from '../../formats/files/content.ts';
import { Problems } from '../../formats/problems.ts';
import { PAGE_SHOWN, type ShownPage, TURN_PAGE } from '../../ros-nodes/reader/topics.ts';
import { readLanguages } from '../content/languages/languages.ts';
import type { Tablet, TabletParts } from './tablet.ts';

const READ_AGAIN_MS = 3000;

const pageInView = ({ book, exited, fade }: Stage): string => (book && !exited && !fade.on ? currentPage(book) : '');

const isStory = ({ isCredits, isExtra }: Page): boolean => !isCredits && !isExtra;
const linesOf = (page?: Page): SpokenLine[] =>
  page?.paragraphs.filter(({ isCredit }) => !isCredit).flatMap(spokenLines) ?? [];
const lettersOf = (text: string): string => text.toLowerCase().replace(/\P{L}/gu, '');

async function endingOf(content: Content, story: Page[]): Promise<ShownPage['ending']> {
  const lines = linesOf(story.findLast((page) => linesOf(page).length > 0));
  const language = lines[0]?.language;
  // The content check reports what is wrong with a language file.
  const text = language ? (await readLanguages(content, new Problems())).wording(language).line('the end') : '';
  return { text: lines.some((line) => lettersOf(line.text) === lettersOf(text)) ? '' : text, language };
}

async function describe(content: Content, name: string): Promise<ShownPage | undefined> {
  const address = findPage(content, name);
  if (!address) return undefined;
  const { pages, language } = await openBook(address.file);
  const lines = linesOf(pages[address.number - 1]);
  // A last page that only names the book's makers is not where the story ends.
  const last =
    pages.findLastIndex((page) => isStory(page) && (page.paragraphs.length === 0 || linesOf(page).length > 0)) + 1;
  return {
    name,
    lines: lines.map(({ text }) => text),
    language,
    lineLanguages: lines.map((line) => line.language ?? ''),
    hasMore: address.number < last,
    ...(address.number === last && { ending: await endingOf(content, pages.slice(0, last)) }),
  };
}

/** Tells the reader node what the page in view says, once it is drawn, and turns it when the node asks. */
export function sharePages({ bus, clock, pictures, content }: Omit<TabletParts, 'audio'>, tablet: Tablet): Cancel {
  const publish = bus.advertise(PAGE_SHOWN);
  let [name, told, showings] = ['', '', 0];
  const tell = (data: string): void => {
    told = data;
    publish({ data });
  };
  async function show(): Promise<void> {
    const showing = ++showings;
    name = pageInView(tablet.stage);
    tell('');
    try {
      const page = await describe(content(), name);
      if (page) await pictures.load(name);
      if (page && showing === showings) tell(JSON.stringify(page));
    } catch {
      // The view has logged why, and tries again too.
      clock.after(READ_AGAIN_MS, () => showing === showings && void show());
    }
  }
  const cancels = [
    tablet.applied.listen(({ stage, effects }) => {
      const isOpenedAgain = effects.some((effect) => effect.kind === 'load' && effect.graphic === name);
      if (isOpenedAgain || pageInView(stage) !== name) void show();
    }),
    bus.subscribe(STAGE_QUERY, () => publish({ data: told })),
    bus.subscribe(TURN_PAGE, ({ data }) => data === name && tablet.command(opalCommand('NEXT_PAGE'))),
  ];
  void show();
  return () => {
    showings += 1;
    for (const cancel of cancels) cancel();
  };
}
