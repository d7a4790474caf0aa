import type { JSX } from 'preact';

/** Lines on a square of 24. */
const ICONS = {
  back: 'M15 5l-7 7 7 7',
  forward: 'M9 5l7 7-7 7',
  undo: 'M9 6L4 11l5 5M4 11h10a5 5 0 0 1 0 10h-2',
  redo: 'M15 6l5 5-5 5M20 11H10a5 5 0 0 0 0 10h2',
  plus: 'M12 5v14M5 12h14',
  minus: 'M5 12h14',
  cross: 'M6 6l12 12M18 6L6 18',
  up: 'M12 19V5M6 11l6-6 6 6',
  down: 'M12 5v14M6 13l6 6 6-6',
  bin: 'M5 7h14M9 7V4h6v3M7 7l1 13h8l1-13',
  play: 'M8 5v14l11-7z',
  stop: 'M7 7h10v10H7z',
  microphone: 'M9 6a3 3 0 0 1 6 0v5a3 3 0 0 1-6 0zM5 11a7 7 0 0 0 14 0M12 18v3',
  upload: 'M12 15V4M7 9l5-5 5 5M5 15v5h14v-5',
  revert: 'M4 12a8 8 0 1 0 3-6.2M4 3v5h5',
  camera: 'M3 8h4l2-3h6l2 3h4v11H3zM12 9.5a3.5 3.5 0 1 0 0.01 0',
  photo: 'M4 5h16v14H4zM4 16l5-5 5 5 2-2 4 4M15.5 9h0.01',
  brush: 'M20 4l-9 10M11 14c-4-1-3 5-7 5 4 3 9 0 7-5',
  turn: 'M20 12a8 8 0 1 1-3-6.2M20 3v5h-5',
};

export type IconName = keyof typeof ICONS;

export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={ICONS[name]} />
    </svg>
  );
}
