import { vi } from 'vitest';
import { Problems } from '../../src/formats/problems.ts';
import { readLanguages } from '../../src/platform/content/languages/languages.ts';
import { spokenName } from '../../src/platform/runtime/supports/option-names.ts';
import { bookRig } from './book-rig.js';
import { runOf, snapshot, tablesOf } from './records.js';

/** A session of `script`, in which `ASK q` asks `rows`. */
export async function rig(script, { rows = [], header = 'Id,Wording,Kind,Options', ...options } = {}) {
  const sessionControl = { close: vi.fn(), warn: vi.fn(), toldBefore: async () => [] };
  const game = await bookRig({
    scripts: { 'session-general.txt': `TELLING BOOK\n${script}` },
    files: { 'questionnaires/q.csv': [header, ...rows].join('\n') },
    sessionControl,
    ...options,
  });
  const shown = () => game.tablet.stage.objects.filter(({ isAnswerSlot }) => isAnswerSlot);
  return Object.assign(game, sessionControl, {
    shown: () => shown().map(({ name }) => name),
    untilEnd: () => game.until(() => game.states().at(-1) === 'END'),
    async pick(flag) {
      await game.untilTurn();
      await game.press(shown().find((object) => object[flag]).name);
    },
    async switchNames() {
      const wording = (await readLanguages(await game.context.content(), new Problems())).wording('en');
      return shown().map(({ id }) => spokenName(game.tablet.stage, { kind: 'object', id }, wording));
    },
    tables: () =>
      tablesOf(runOf([snapshot(), ...game.journal.records.map(({ run, seq, ...entry }) => entry)], { session: 2 })),
  });
}

/** The old page's timers go with it. */
export function reload(game, script, options) {
  vi.clearAllTimers();
  return rig(script, { ...options, journal: game.journal });
}
