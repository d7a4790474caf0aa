import type { JSX } from 'preact';
import { ACTIVITY_NAMES } from '../../activities/list.ts';
import { CONTROLLER } from '../../core/journal/game-turns.ts';

interface ActivityFieldProps {
  /** The names of the lab's own activities. */
  own: readonly string[];
  /** Empty for the usual one, which is the first. */
  value: string;
  onChange(name: string): void;
}

/** `free-play` gives `Free play`. */
export function activityWords(name: string): string {
  return name.replace(/[-_]/g, ' ').replace(/^./, (first) => first.toUpperCase());
}

/** Asks which activity a session is to play on the tablet. */
export function ActivityField({ own, value, onChange }: ActivityFieldProps): JSX.Element {
  const names = [...new Set([...ACTIVITY_NAMES, ...own])].filter((name) => name !== CONTROLLER);
  return (
    <label class="field">
      Activity
      <select value={value} onChange={(event) => onChange(event.currentTarget.value)}>
        {names.map((name, index) => (
          <option key={name} value={index === 0 ? '' : name}>
            {activityWords(name)}
          </option>
        ))}
      </select>
    </label>
  );
}
