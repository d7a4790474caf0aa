import { listBooks } from '../../formats/books/find-books.ts';
import type { Content } from '../../formats/files/content.ts';
import { choiceOption, textOption } from '../../platform/nodes/options.ts';

const bookNames = (content: Content): string[] => listBooks(content).map(({ name }) => name);

export const OPTIONS = {
  name: { ...textOption('toucans-day'), label: 'Book', offers: bookNames },
  aloud: { ...choiceOption('yes', 'no'), label: 'Read aloud' },
  ends: { ...choiceOption('last-page', 'never'), label: 'Ends' },
};
