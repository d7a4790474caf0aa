import { foldRoster } from '../../src/platform/study/fold-roster.ts';
import { stampEdits } from '../../src/platform/study/roster.ts';
import { editsFor } from '../../src/platform/study/roster-edits.ts';
import { importEdits, readRosterFile } from '../../src/platform/study/roster-file.ts';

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
    /** Imports a file's text, and gives what the adult is told besides the summary. */
    async import(text, rules = {}) {
      const told = [];
      const tell = (sentence) => told.push(sentence);
      log.make(importEdits(log.roster, await readRosterFile('roster', Buffer.from(text), tell), rules, tell));
      return told.join('\n');
    },
    ids: () => [...log.roster.children.keys()],
    cellsOf: (participant) => log.roster.children.get(participant).cells,
    offlineCopy: () => rosterLog(plan, log.changes),
  };
  return log;
}
