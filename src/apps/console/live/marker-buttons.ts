import * as v from 'valibot';
import { TEXT, TEXTS } from '../../../core/util/shapes.ts';
import { Stored } from '../../../platform/client/stored.ts';
import { type LocalStudy, storedFor } from '../../../platform/client/studies.ts';
import { hideNamesInMarker } from '../../../platform/study/nameless.ts';
import type { Roster } from '../../../platform/study/roster.ts';

const MAX_BUTTONS = 9;
const FIRST_BUTTONS = ['distracted', 'prompted', 'smiled'];

const savedNames = new Stored('console.markers', 1, TEXTS);

/** The markers that have a button and a number key. They serve every child, so they must hold nothing of any one. */
export class MarkerButtons {
  /** Each marker that has been used for one child alone. It may hold a nickname that the roster lacks. */
  readonly #owners: Stored<[name: string, participant: string][]>;

  constructor(study: Pick<LocalStudy, 'storage'>) {
    this.#owners = storedFor(study, 'console.marker-owners', 1, v.array(v.tuple([TEXT, TEXT])));
  }

  get names(): string[] {
    return savedNames.read() ?? FIRST_BUTTONS;
  }

  /** Gives a new marker its button, while there is room. */
  noteUse(name: string, participant: string): void {
    const { names } = this;
    const owners = this.#owners.read() ?? [];
    if (names.includes(name)) {
      this.#owners.write(owners.filter(([marker, owner]) => marker !== name || owner === participant));
    } else if (names.length < MAX_BUTTONS) {
      savedNames.write([...names, name]);
      this.#owners.write([...owners, [name, participant]]);
    }
  }

  remove(name: string): void {
    savedNames.write(this.names.filter((other) => other !== name));
    this.#owners.write(this.#owners.read()?.filter(([marker]) => marker !== name));
  }

  /** Removes the buttons of deleted children, and takes the roster's names out of the others. */
  clean(roster: Roster, deleted: readonly string[]): void {
    for (const [name, owner] of this.#owners.read() ?? []) if (deleted.includes(owner)) this.remove(name);
    const { names } = this;
    const nameless = (name: string): string => hideNamesInMarker(name, roster);
    if (names.every((name) => nameless(name) === name)) return;
    savedNames.write([...new Set(names.map(nameless))]);
    this.#owners.write(this.#owners.read()?.map(([name, owner]) => [nameless(name), owner]));
  }
}
