import { topic } from '../../core/messages/topics.ts';
import type { PageToRead } from '../../platform/content/book-pages.ts';

/**
 * The reader's talk with its own page. The storybook topic will not do: it counts pages only to 127, its name depends
 * on the controller, and on a shared bridge it carries other tablets' books.
 */

export interface ShownPage extends PageToRead {
  name: string;
}

/** A ShownPage as JSON, or empty while no page of an EPUB is in view. It is sent again on STAGE_QUERY. */
export const PAGE_SHOWN = topic('/page/book_page', 'std_msgs/String');

/** Turns on from the named page, unless it has been turned already. */
export const TURN_PAGE = topic('/page/book_turn', 'std_msgs/String');
