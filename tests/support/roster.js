import { foldRoster } from '../../src/study/fold-roster.ts';
import { stampEdits } from '../../src/study/roster.ts';
import { editsFor } from '../../src/study/roster-edits.ts';

export const STUDY = { id: 'study1', name: 'Test study' };

/** A roster's changes so far, and the means to make more, as one device would. */
export function rosterLog(plan = {}, changes = stampEdits([{ kind: 'plan', plan }], 'console')) {
  const log = {
    changes,
    get roster() {
      return foldRoster(STUDY, log.changes);
    },
    make(edits, by = 'console') {
      log.changes = [...log.changes, ...stampEdits(edits, by)];
      return log;
    },
    put: (participant, cells = {}, by = 'console', rules = {}) =>
      log.make(editsFor(log.roster, [{ participant, cells }], rules), by),
    cellsOf: (participant) => log.roster.children.get(participant).cells,
    offlineCopy: () => rosterLog(plan, log.changes),
  };
  return log;
}
