import type { EventFields } from '../../../core/journal/events.ts';
import type { JournalRecord } from '../../../core/journal/records.ts';
import { isOnOption } from '../summary/asked-question.ts';
import { columns, isoTime, rounded, type Table } from './column.ts';
import { GROUP_COLUMNS, type InSession, MEANINGS, WHOSE_COLUMNS } from './shared-columns.ts';

export type EventRow = InSession &
  EventFields & {
    record: JournalRecord;
    elapsedMs: number;
    isTutorial: boolean;
    isPaused: boolean;
    isRedrawn: boolean;
    input: string | undefined;
  };

export const EVENTS_TABLE: Table<EventRow> = {
  about: 'A row for each record, but for those that serve only to redraw the stage or to time an answer.',
  columns: [
    ...WHOSE_COLUMNS,
    ...columns<EventRow>({
      tutorial: [MEANINGS.tutorial, ({ isTutorial }) => isTutorial],
      time: ['When it was recorded', ({ record }) => isoTime(record.time)],
      elapsed_ms: [
        'How long after the session’s first record, less any jump of the tablet’s date',
        ({ elapsedMs }) => elapsedMs,
      ],
      kind: ['The record’s kind, such as action, command, robot, marker or note', ({ record }) => record.kind],
      name: ['What happened, such as press or LOAD_OBJECT', ({ name }) => name],
      object: ['What it happened to', ({ object }) => object],
      x: ['For actions and touches, in stage units right of the centre', ({ position }) => rounded(position?.[0], 2)],
      y: ['For actions and touches, in stage units above the centre', ({ position }) => rounded(position?.[1], 2)],
      detail: ['The rest, such as the robot’s line or the note’s text', ({ detail }) => detail],
      device: ['The tablet’s id', ({ record }) => record.device],
      run: ['With seq, the record’s name in journal.jsonl', ({ record }) => record.run],
      seq: ['The record’s number in its run', ({ record }) => record.seq],
    }),
    ...GROUP_COLUMNS,
    ...columns<EventRow>({
      paused: ['The game was paused, so a press did not count', ({ isPaused }) => isPaused],
      input: [`For a gesture or an answer. ${MEANINGS.input}`, ({ input }) => input],
      counted: [
        'For a press or a drop whose detail is CORRECT or INCORRECT: whether it counted, and so is in answers.csv. One made before its question was asked, after it was over or in a pause did not',
        ({ summary, record }) => (isOnOption(record) ? summary.log.counted.has(record) : null),
      ],
      redrawn: [
        'For a command: an activity in the page sent it again after a reload, to draw the scene that was interrupted. Leave these rows out to count what was shown',
        ({ record, isRedrawn }) => (record.kind === 'command' ? isRedrawn : null),
      ],
    }),
  ],
};
