import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { eventFields } from '../../../core/journal/events.ts';
import type { JournalRecord } from '../../../core/journal/records.ts';
import { FLAG } from '../../../core/util/shapes.ts';
import { Stored } from '../../../platform/client/stored.ts';
import { uncountedPresses } from '../../../platform/tables/summary/play-clock.ts';
import { SearchField } from '../../../platform/ui/widgets.tsx';
import { type FeedContext, isOfGame, plainWords } from './plain-words.ts';

const SHOWN = 150;
const SAMPLE_EVERY_MS = 120;
const LONGEST_DETAIL = 240;
const GROUPS = ['Presses', 'Game', 'Robot', 'Commands', 'Notes', 'Gestures'] as const;
type Group = (typeof GROUPS)[number];

const savedShowsCommands = new Stored('console.shows-commands', 1, FLAG);

const GROUP_OF: Record<string, Group> = {
  touch: 'Presses',
  command: 'Commands',
  message: 'Commands',
  robot: 'Robot',
  control: 'Game',
  state: 'Game',
  story: 'Game',
  session: 'Game',
  activity: 'Game',
  question: 'Game',
  pause: 'Game',
  answer: 'Game',
};

function groupOf(record: JournalRecord): Group {
  if (record.kind === 'action')
    return ['press', 'pancomplete', 'flick'].includes(record.action) ? 'Presses' : 'Gestures';
  return GROUP_OF[record.kind] ?? 'Notes';
}

function technicalWords(
  record: JournalRecord,
  { uncounted }: FeedContext,
): { group: Group; title: string; detail: string } {
  const { name, object, detail } = eventFields(record);
  const isSelfEvident = record.kind === 'action' || record.kind === 'command';
  const words = [isSelfEvident ? '' : record.kind, record.kind === 'robot' && name === 'DO' ? '' : name, object];
  // The name says enough, where a story loads a row of pictures at once.
  const isPlain = name === 'LOAD_OBJECT' && record.kind === 'command' && !record.refused;
  const said = uncounted.has(record) ? 'not counted' : detail;
  return { group: groupOf(record), title: words.filter(Boolean).join(' '), detail: isPlain ? '' : said };
}

/** Follows a value more slowly than the mirror does, so that a burst of events never holds a frame up. */
export function useSampled<Value>(read: () => Value): Value {
  const [value, setValue] = useState(read);
  useEffect(() => {
    const timer = setInterval(() => setValue(read()), SAMPLE_EVERY_MS);
    return () => clearInterval(timer);
  }, []);
  return value;
}

interface FeedProps {
  /** Oldest first. */
  events: readonly JournalRecord[];
  timeOf(record: JournalRecord): string;
  /** Gives each note a button that withdraws it. */
  onWithdraw?(note: JournalRecord & { kind: 'note' }): void;
}

/** The latest events that match a filter, newest first. */
export function Feed({ events, timeOf, onWithdraw }: FeedProps): JSX.Element {
  const [filter, setFilter] = useState('');
  const [hidden, setHidden] = useState<Group[]>(['Gestures']);
  const [showsCommands, setShowsCommands] = useState(savedShowsCommands.read() ?? false);
  const context = useMemo(
    () => ({ hasGame: events.some(isOfGame), uncounted: uncountedPresses(events) }),
    [events.length, events.at(-1)],
  );
  const switchCommands = (isOn: boolean): void => {
    setShowsCommands(isOn);
    savedShowsCommands.write(isOn);
  };
  const list = useRef<HTMLElement>(null);
  useLayoutEffect(() => list.current?.scrollTo(0, 0), [filter, hidden]);
  const wanted = filter.toLowerCase().split(/\s+/);
  const rows: JSX.Element[] = [];
  for (let index = events.length - 1; index >= 0 && rows.length < SHOWN; index -= 1) {
    const record = events[index] as JournalRecord;
    const words = showsCommands ? technicalWords(record, context) : plainWords(record, context);
    if (!words || (showsCommands && hidden.includes(words.group))) continue;
    const { group, title, detail } = words;
    const text = `${title} ${detail}`.toLowerCase();
    if (!wanted.every((word) => text.includes(word))) continue;
    rows.push(
      <li key={`${record.run} ${record.seq}`} class={group.toLowerCase()}>
        <time>{timeOf(record)}</time>
        <p>
          <strong>{title}</strong> {detail.length > LONGEST_DETAIL ? `${detail.slice(0, LONGEST_DETAIL)}…` : detail}
        </p>
        {onWithdraw && record.kind === 'note' && (
          <button type="button" class="withdraw" onClick={() => onWithdraw(record)}>
            Withdraw
          </button>
        )}
      </li>,
    );
  }
  const toggle = (group: Group): void =>
    setHidden(hidden.includes(group) ? hidden.filter((other) => other !== group) : [...hidden, group]);
  return (
    <div class="feed">
      <SearchField
        id="filter"
        label="Filter events"
        placeholder="Filter, such as: wrong"
        value={filter}
        onChange={setFilter}
      />
      <label class="check">
        <input
          type="checkbox"
          checked={showsCommands}
          onChange={(event) => switchCommands(event.currentTarget.checked)}
        />
        Show commands
      </label>
      <div class="toggles" hidden={!showsCommands}>
        {GROUPS.map((group) => (
          <button
            key={group}
            type="button"
            class={group.toLowerCase()}
            aria-pressed={!hidden.includes(group)}
            onClick={() => toggle(group)}
          >
            {group}
          </button>
        ))}
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <section class="feed-rows" aria-label="Events, newest first" tabIndex={0} ref={list}>
        <ol>{rows}</ol>
        {rows.length === 0 && (
          <p class="hint">
            {events.length === 0 ? 'What is said, pressed and noted appears here.' : 'No event matches.'}
          </p>
        )}
      </section>
    </div>
  );
}
