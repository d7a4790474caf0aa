import type { JournalRecord } from '../../../core/journal/records.ts';
import { COMMAND } from '../../../core/messages/constants.ts';

/** Finds the commands by which an activity in the page draws its scene again after a reload. */
export class Redrawing {
  #run = '';
  #isInPage = false;
  /** The commands since the stage was last emptied. */
  #scene: string[] = [];
  /** From a reload until play goes on: the commands of the interrupted scene that have not been sent again. */
  #left: string[] | undefined;

  /** Whether the record is such a command. */
  hear(record: JournalRecord): boolean {
    if (record.kind === 'session' && 'controller' in record) this.#isInPage = record.controller === 'game';
    // The run tells of a reload, as the `resumed` record comes only after the first command.
    if (this.#isInPage && record.run !== this.#run) this.#left = [...(this.#left ?? []), ...this.#scene.splice(0)];
    this.#run = record.run;
    if (record.kind === 'robot' || record.kind === 'action') this.#left = undefined;
    if (record.kind !== 'command') return false;
    if (record.command === COMMAND.CLEAR && record.properties === '') {
      // A CLEAR of what has been drawn again is the activity moving on.
      if (this.#scene.length > 0) this.#left = undefined;
      this.#scene = [];
      return this.#left !== undefined;
    }
    const command = `${record.command} ${record.properties}`;
    this.#scene.push(command);
    const index = this.#left?.indexOf(command) ?? -1;
    if (index >= 0) this.#left?.splice(index, 1);
    return index >= 0;
  }
}
