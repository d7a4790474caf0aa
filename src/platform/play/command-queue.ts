import { COMMAND } from '../../core/messages/constants.ts';
import { isRefusal, parseCommand } from '../../core/messages/parse-command.ts';
import type { CommandInput } from '../../core/stage/apply.ts';
import type { FoundBook } from '../../core/stage/book.ts';
import { messageOf } from '../../core/util/errors.ts';
import { withTimeout } from '../../core/util/timeout.ts';
import { epubsIn } from '../../formats/books/page-names.ts';
import type { Content } from '../../formats/files/content.ts';

type Command = Pick<CommandInput, 'command' | 'properties'>;
type Run = (input: CommandInput, bookProblem?: string) => void;

const OPEN_TIMEOUT_MS = 20_000;

/**
 * Passes commands on at once, each STORY_SELECTION with its book's pages. An EPUB must be read first, and a book that
 * is not in a served folder may have only just been put there. Later commands then wait their turn.
 */
export class CommandQueue {
  readonly #content: () => Content;
  readonly #run: Run;
  #waiting: Command[] | undefined;

  constructor(content: () => Content, run: Run) {
    this.#content = content;
    this.#run = run;
  }

  get isOpeningBook(): boolean {
    return this.#waiting !== undefined;
  }

  add(given: Command): void {
    if (this.#waiting) {
      this.#waiting.push(given);
      return;
    }
    const { command, properties } = given;
    const input = { kind: 'command', command, properties } as const;
    const book = command === COMMAND.STORY_SELECTION ? parseCommand(command, properties) : undefined;
    if (!book || isRefusal(book)) {
      this.#run(input);
      return;
    }
    const [name, content] = [String(book.properties), this.#content()];
    const pages = content.book(name);
    if (epubsIn(content).length === 0 && (pages.length > 0 || !content.lookAgain)) this.#run({ ...input, pages });
    else void this.#open(input, name);
  }

  async #open(input: CommandInput, name: string): Promise<void> {
    const waiting: Command[] = [];
    this.#waiting = waiting;
    let problem: string | undefined;
    const tooSlow = 'The book took too long to open. Send the command again.';
    const book = await withTimeout(this.#findBook(name), OPEN_TIMEOUT_MS, tooSlow).catch((error) => {
      problem = messageOf(error);
      return { pages: [] };
    });
    this.#run({ ...input, ...book }, problem);
    this.#waiting = undefined;
    for (const next of waiting) this.add(next);
  }

  async #findBook(name: string): Promise<FoundBook> {
    const find = async (content: Content): Promise<FoundBook> =>
      epubsIn(content).length > 0
        ? (await import('../../formats/books/open-book.ts')).bookNamed(content, name)
        : { pages: content.book(name) };
    const book = await find(this.#content());
    if (book.pages?.length) return book;
    await this.#content().lookAgain?.();
    return find(this.#content());
  }
}
