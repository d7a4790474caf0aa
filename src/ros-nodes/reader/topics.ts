import { topic } from '../../core/messages/topics.ts';

/**
 * The reader's talk with its own page. The storybook topic will not do: it counts pages only to 127, its name depends
 * on the controller, and on a shared bridge it carries other tablets' books.
 */

export interface ShownPage {
  name: string;
  /** What there is to say: the page's paragraphs, less any credits. */
  lines: string[];
  /** The book's first, and that of each line. Empty for a line whose language is not known. */
  language?: string;
  lineLanguages: string[];
  /** More of the story follows. */
  hasMore: boolean;
  /** Set on the story's last page: "The end" in its language. It is empty if the page says that, or no words are known. */
  ending?: { text: string; language?: string };
}

/** A ShownPage as JSON, or empty while no page of an EPUB is in view. It is sent again on STAGE_QUERY. */
export const PAGE_SHOWN = topic('/page/book_page', 'std_msgs/String');

/** Turns on from the named page, unless it has been turned already. */
export const TURN_PAGE = topic('/page/book_turn', 'std_msgs/String');
