import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { JournalRecord } from '../../../core/journal/records.ts';
import { isAnswerPress, uncountedPresses } from '../../../platform/tables/summary/play-clock.ts';
import { useSignals } from '../../../platform/ui/hooks.ts';
import { Button } from '../../../platform/ui/widgets.tsx';
import { elapsed } from '../records/words.ts';
import { PASSES_KEYS, useShortcuts } from '../shortcuts.tsx';
import { isOfGame } from '../stage/plain-words.ts';
import type { Player } from './player.ts';

const SPEEDS = [0.25, 0.5, 1, 2, 4, 8, 16];
const JUMP_MS = 10_000;
const ARROW_MS: Record<string, number> = { ArrowLeft: -1000, ArrowDown: -1000, ArrowRight: 1000, ArrowUp: 1000 };

/** A game in the page records its own answers. With a controller on ROS, each press on an answer gets the notch. */
function notchFor(record: JournalRecord, hasGame: boolean): string {
  if (record.kind === 'answer') return record.outcome;
  if (isAnswerPress(record)) return hasGame ? '' : record.message.toLowerCase();
  return record.kind === 'note' ? 'marker' : record.kind;
}

/** Where the answers and markers lie along the scrubber. */
function Notches({ player: { timeline } }: { player: Player }): JSX.Element {
  return useMemo(() => {
    const uncounted = uncountedPresses(timeline.records);
    const hasGame = timeline.records.some(isOfGame);
    const notches = timeline.records.flatMap((record, index) => {
      const kind = uncounted.has(record) ? '' : notchFor(record, hasGame);
      const left = `${((timeline.positions[index] ?? 0) / timeline.duration) * 100}%`;
      return ['correct', 'incorrect', 'marker'].includes(kind) ? (
        <span key={index} class={kind} style={{ left }} />
      ) : (
        []
      );
    });
    return <div class="notches">{notches}</div>;
  }, [timeline]);
}

export function Deck({ player }: { player: Player }): JSX.Element {
  useSignals(player.changed);
  const { position, isPlaying, timeline } = player;
  const toggle = (): void => (player.isPlaying ? player.pause() : player.play());
  const jump = (ms: number): void => player.seek(player.position + ms);
  useShortcuts({ ' ': toggle, k: toggle, j: () => jump(-JUMP_MS), l: () => jump(JUMP_MS) });
  const nudge = (event: KeyboardEvent): void => {
    const ms = ARROW_MS[event.key];
    if (!ms) return;
    event.preventDefault();
    jump(ms);
  };
  return (
    <section class="card controls deck" aria-label="Playback">
      <Button look="primary" onClick={toggle}>
        {isPlaying ? 'Pause' : 'Play'}
      </Button>
      <div class="scrubber">
        <Notches player={player} />
        <input
          type="range"
          aria-label="Position"
          aria-valuetext={`${elapsed(position)} of ${elapsed(timeline.duration)}`}
          max={Math.ceil(timeline.duration)}
          value={Math.ceil(position)}
          onInput={(event) => player.seek(Number(event.currentTarget.value))}
          onKeyDown={nudge}
        />
      </div>
      <span class="clock">
        {elapsed(position)} / {elapsed(timeline.duration)}
      </span>
      <div class="field">
        <select
          {...PASSES_KEYS}
          aria-label="Speed"
          value={player.speed}
          onChange={(event) => player.setSpeed(Number(event.currentTarget.value))}
        >
          {SPEEDS.map((speed) => (
            <option key={speed} value={speed}>
              {speed}×
            </option>
          ))}
        </select>
      </div>
    </section>
  );
}
