import { opalCommand } from '../../core/messages/parse-command.ts';
import { STAGE_QUERY } from '../../core/messages/topics.ts';
import { currentPage, turnedPage } from '../../core/stage/book.ts';
import type { Stage } from '../../core/stage/state.ts';
import type { Cancel } from '../../core/util/clock.ts';
import { findPage } from '../../formats/books/page-names.ts';
import type { Content } from '../../formats/files/content.ts';
import { PAGE_SHOWN, type ShownPage, TURN_PAGE } from '../../ros-nodes/reader/topics.ts';
import { pageToRead } from '../content/book-pages.ts';
import type { Tablet, TabletParts } from './tablet.ts';

const READ_AGAIN_MS = 3000;

const pageInView = ({ book, exited, fade }: Stage): string => (book && !exited && !fade.on ? currentPage(book) : '');

async function describe(content: Content, name: string): Promise<ShownPage | undefined> {
  const address = findPage(content, name);
  return address && { name, ...(await pageToRead(content, address.file, address.number)) };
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
      if (turnedPage(stage, effects) || pageInView(stage) !== name) void show();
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
