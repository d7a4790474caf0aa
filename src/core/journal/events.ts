import { COMMAND, nameOf } from '../messages/constants.ts';
import { objectNameOf } from '../messages/names.ts';
import { isRefusal, parseCommand } from '../messages/parse-command.ts';
import type { CommandInput } from '../stage/apply.ts';
import { attachmentPath } from './attachments.ts';
import type { ActivityEntry, JournalRecord, QuestionEntry } from './records.ts';

/** A record in words, for the console's feed and for events.csv. */
export interface EventFields {
  /** What happened, such as `press` or `LOAD_OBJECT`. */
  name: string;
  /** What it happened to. */
  object: string;
  detail: string;
  position?: readonly number[];
}

/** Whether a record tells of something that happened, rather than serving only to redraw the stage or to time an answer. */
export function isEvent(record: JournalRecord): boolean {
  if (record.kind === 'session') return record.event !== 'left' && record.event !== 'content';
  if (record.kind === 'question') return record.event !== 'waiting' && record.event !== 'said';
  if (record.kind !== 'touch') return !['snapshot', 'cue', 'look', 'spoken'].includes(record.kind);
  // Any other touch has its action.
  return (
    record.phase === 'down' && record.target?.kind !== 'button' && (record.blocked === true || record.target === null)
  );
}

function objectOf({ command, properties }: CommandInput): string {
  if (command !== COMMAND.LOAD_OBJECT && command !== COMMAND.MOVE_OBJECT) return '';
  const parsed = parseCommand(command, properties);
  return isRefusal(parsed) ? '' : objectNameOf((parsed.properties as { name: string }).name);
}

function touchFields(record: JournalRecord & { kind: 'touch' }): EventFields {
  const ignored = record.phase === 'down' && record.ignored;
  return { name: ignored ? 'ignored' : record.blocked ? 'blocked' : 'miss', object: '', detail: ignored || '' };
}

function activityDetail(record: ActivityEntry): string {
  return record.event === 'began' ? `level ${record.level}` : `${record.outcome} ${record.detail ?? ''}`.trim();
}

function questionDetail(record: QuestionEntry): string {
  if (record.event === 'asked') return `${record.questionType} ${record.questionNumber}`;
  if (record.event === 'prompted') return record.prompt;
  return record.event === 'repeated' && record.after ? `after ${record.after}` : '';
}

function gameNamedIn({ game }: { game?: number }): string {
  return game === undefined ? '' : `game ${game}`;
}

export function eventFields(record: JournalRecord): EventFields {
  const plain = (name: string, detail = '', object = ''): EventFields => ({ name, object, detail });
  switch (record.kind) {
    case 'action':
      return {
        name: record.action,
        object: record.objectName,
        detail: record.message || record.objectTwoName,
        position: record.position,
      };
    case 'touch':
      return { ...touchFields(record), position: record.point };
    case 'command': {
      const name = nameOf(COMMAND, record.command) ?? String(record.command);
      return plain(name, record.refused ? `refused: ${record.refused}` : record.properties.trim(), objectOf(record));
    }
    case 'robot':
      return plain(record.command, record.text.trim());
    case 'control':
      return plain(record.command, '', gameNamedIn(record));
    case 'state':
      return plain(record.state, record.performance, gameNamedIn(record));
    case 'message':
      return plain(record.topic, JSON.stringify(record.message));
    case 'log':
      return plain('', record.text);
    case 'marker':
    case 'button':
      return plain(record.name);
    case 'note':
      return plain('', record.text);
    case 'attachment':
      return plain(record.label, `${record.type}, ${record.size} bytes`, attachmentPath(record));
    case 'withdrawal':
      return plain('note', `run ${record.note.run}, seq ${record.note.seq}`);
    case 'clock':
      return plain(record.event, `the tablet’s date moved by ${record.byMs} ms`);
    case 'pause':
      return plain(record.isOn ? 'on' : 'off');
    case 'session':
      return plain(record.event, record.event === 'closed' ? `${record.ending} ${record.detail}`.trim() : '');
    case 'activity':
      return plain(record.event, activityDetail(record), record.activity);
    case 'question':
      return plain(record.event, questionDetail(record));
    case 'story':
      return plain(record.story, `level ${record.level}`);
    case 'answer':
      return plain(
        record.outcome,
        record.outcome === 'correct' || record.target === '' ? '' : `wanted ${record.target}`,
        record.response,
      );
    default:
      return plain('');
  }
}
