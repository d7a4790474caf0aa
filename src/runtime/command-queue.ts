import type { Content } from '../content/files/content.ts';
import { COMMAND } from '../messages/constants.ts';
import { isRefusal, parseCommand } from '../messages/parse-command.ts';
import type { CommandInput } from '../stage/apply.ts';

type Command = Pick<CommandInput, 'command' | 'properties'>;

/**
 * Passes commands on at once, each STORY_SELECTION with its book's pages. A book that is not in a served folder may
 * have only just been put there, so then the folder is looked at again, and later commands wait their turn.
 */
export class CommandQueue {
  readonly #content: () => Content;
  readonly #run: (input: CommandInput) => void;
  #waiting: Command[] | undefined;

  constructor(content: () => Content, run: (input: CommandInput) => void) {
    this.#content = content;
    this.#run = run;
  }

  add(given: Command, hasLooked = false): void {
    if (this.#waiting) {
      this.#waiting.push(given);
      return;
    }
    const { command, properties } = given;
    const book = command === COMMAND.STORY_SELECTION ? parseCommand(command, properties) : undefined;
    const pages = book && !isRefusal(book) ? this.#content().book(String(book.properties)) : undefined;
    const looking = pages?.length === 0 && !hasLooked ? this.#content().lookAgain?.() : undefined;
    if (!looking) {
      this.#run({ kind: 'command', command, properties, ...(pages && { pages }) });
      return;
    }
    const waiting: Command[] = [];
    this.#waiting = waiting;
    void looking.then(() => {
      this.#waiting = undefined;
      this.add(given, true);
      for (const next of waiting) this.add(next);
    });
  }
}
