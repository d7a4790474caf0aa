import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { archiveOf } from '../../src/core/journal/archive.ts';
import { isHistory } from '../../src/core/journal/records.ts';
import { restore } from '../../src/core/journal/restore.ts';
import { withEffects } from '../../src/platform/analysis/effect-rows.ts';
import { moveEdit, savePlanEdits } from '../../src/platform/study/plan/plan-edits.ts';
import { plannedIn } from '../../src/platform/study/plan/planned-sittings.ts';
import { plannedFor, planningOf, standingOf } from '../../src/platform/study/plan/standing.ts';
import { publicRoster } from '../../src/platform/study/public-roster.ts';
import { writeEverything } from '../../src/platform/tables/export/layouts.ts';
import { answer, runOf, START, tablesOf } from './records.js';
import { rosterLog } from './roster.js';

const DAY_MS = 24 * 60 * 60 * 1000;

const probe = (measureNumber) => ({
  activity: 'probe',
  questionType: 'probe',
  item: { measure: 'faces', measureNumber },
});

/** Ten questions, of which the first `right` are answered rightly. */
function tenQuestions(right, of) {
  return Array.from({ length: 10 }, (_, index) => {
    const name = { story: 'story-hello', level: 1, questionNumber: index + 1, ...of };
    return [
      { kind: 'question', event: 'asked', ...name },
      index < right ? answer('sad', 'sad', 1, name) : answer('sad', 'mad', 1, { ...name, isLast: true }),
    ];
  }).flat();
}

/** A study whose records are made up, and follow its plan if it has one. It is far quicker than playing. */
export function plannedStudy(plan, children = { p1: {} }, setup = {}) {
  const log = rosterLog(setup);
  if (plan) log.make(savePlanEdits(log.roster, plan));
  for (const [participant, cells] of Object.entries(children)) log.put(participant, cells);
  const historyOf = (participant) =>
    study.records.filter((record) => record.participant === participant && isHistory(record)).map(restore);
  const exported = () => withEffects(publicRoster(log.roster), log.roster);
  const study = {
    log,
    records: [],
    standing: (participant) => standingOf(planningOf(log.roster, participant), plannedIn(historyOf(participant))),
    move: (participant, ...to) => log.make([moveEdit(participant, ...to)]),

    /** The child's next session, with that many right of ten in its test, its teaching and a second test. */
    play(participant, { test, taught, retest, ending = 'finished', ...facts }) {
      const session = (historyOf(participant).at(-1)?.session ?? 0) + 1;
      const standing = plan && study.standing(participant);
      const opened = {
        kind: 'session',
        event: 'opened',
        controller: 'game',
        condition: log.roster.children.get(participant)?.cells.condition ?? '',
        phase: standing?.phase.name ?? '',
        planned: standing && plannedFor(planningOf(log.roster, participant), standing),
        speed: 1,
        settings: { nodes: 'stories,manager,robot' },
        ...facts,
      };
      const entries = [
        opened,
        ...(test === undefined ? [] : tenQuestions(test, probe(1))),
        ...(taught === undefined ? [] : tenQuestions(taught, { activity: 'stories', questionType: 'emotion' })),
        ...(retest === undefined ? [] : tenQuestions(retest, probe(2))),
        { kind: 'session', event: 'closed', ending, detail: '' },
      ];
      const run = `${participant}-${session}`;
      study.records.push(
        ...runOf(entries, { run, sitting: run, participant, session, start: START + session * DAY_MS }),
      );
    },

    /** Each file of an export, as text. They are written to `folder` too, if it is given. */
    async export({ folder, layout = writeEverything, roster = exported() } = {}) {
      const files = {};
      await layout(archiveOf(study.records), roster, async (path) => {
        files[path] = '';
        return (piece) => {
          if (typeof piece === 'string') files[path] += piece;
        };
      });
      for (const [path, text] of Object.entries(folder ? files : {})) {
        mkdirSync(dirname(join(folder, path)), { recursive: true });
        writeFileSync(join(folder, path), text);
      }
      return files;
    },
    tables: () => tablesOf(study.records, { roster: exported() }),
    table: async (name) => (await study.tables())[name],
  };
  return study;
}
