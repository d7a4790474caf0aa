import { StudyFolder } from '../../src/apps/server/study-folder.ts';
import { stampEdits } from '../../src/platform/study/roster.ts';
import { tempFolder } from '../../tests/support/files.js';
import { answer, busyEntries, runOf, START, story } from '../../tests/support/records.js';

export const SESSIONS = 30;

const DAY_MS = 86_400_000;
const CONDITIONS = ['warm', 'neutral'];

export const childrenOf = (count) => Array.from({ length: count }, (_, index) => `p${index + 1}`);

/** A child's 30 sessions, each of two stories and twelve answers, with commands and touches up to `size` records. */
export function monthOf(participant, size) {
  const busy = busyEntries();
  const told = ['story-hello', 'story-sharing'].flatMap((name) => [
    story(name),
    ...[1, 2, 3, 4, 5, 6].map((questionNumber) =>
      answer('sad', questionNumber % 4 ? 'sad' : 'mad', 1, { story: name, questionNumber }),
    ),
  ]);
  const entries = [...Array.from({ length: size - told.length }, () => busy.next().value), ...told];
  return Array.from({ length: SESSIONS }, (_, index) =>
    runOf(entries, { participant, session: index + 1, run: `${participant}-${index}`, start: START + index * DAY_MS }),
  ).flat();
}

/** A data folder of two conditions. With no `sessionSize`, nobody has played yet. */
export async function studyOf(children, sessionSize) {
  const study = new StudyFolder(tempFolder());
  const enrolments = childrenOf(children).map((participant, index) => ({
    kind: 'enrol',
    participant,
    cells: { name: `Child ${index}`, condition: CONDITIONS[index % 2] },
  }));
  await study.add(stampEdits([{ kind: 'plan', plan: { conditions: CONDITIONS } }, ...enrolments], 'bench'));
  for (const { participant } of sessionSize ? enrolments : [])
    await study.data.append(monthOf(participant, sessionSize));
  return study.root;
}
