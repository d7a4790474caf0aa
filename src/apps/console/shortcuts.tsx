import type { JSX } from 'preact';
import { FLAG } from '../../core/util/shapes.ts';
import { Stored } from '../../platform/client/stored.ts';
import { useWindowEvent } from '../../platform/ui/hooks.ts';
import { Button, Dialog } from '../../platform/ui/widgets.tsx';

const areOff = new Stored('console.shortcuts-off', 1, FLAG);

const LISTED = {
  Live: [
    ['N', 'Start a new session'],
    ['P', 'Pause'],
    ['C', 'Continue'],
    ['A', 'Say it again'],
    ['W', 'Wait again'],
    ['S', 'Skip'],
    ['T', 'Tutorial'],
    ['E', 'End'],
    ['R', 'Type a line for the robot'],
    ['O', 'Type a note'],
    ['M', 'Type a marker'],
    ['1 to 9', 'Set that marker'],
  ],
  Replay: [
    ['Space or K', 'Play or pause'],
    ['J, L', 'Back or on 10 seconds'],
  ],
  Anywhere: [
    ['F', 'Filter the events'],
    ['Esc', 'Leave a text box'],
    ['?', 'This list'],
  ],
};

/** Props for a select that keeps the focus after use, so that a letter acts as a shortcut and picks no option. */
export const PASSES_KEYS = {
  'data-passes-keys': true,
  onKeyDown(event: KeyboardEvent): void {
    if (/^\S$/u.test(event.key) && !event.ctrlKey && !event.metaKey) event.preventDefault();
  },
};

/** Single-key shortcuts, which are off while the operator types or a dialog is open. */
export function useShortcuts(actions: Record<string, () => unknown>): void {
  useWindowEvent('keydown', (event) => {
    const target = event.target as HTMLElement;
    if (event.ctrlKey || event.metaKey || event.altKey || event.repeat || document.querySelector('dialog[open]'))
      return;
    if (target.matches('input:not([type=range], [type=checkbox]), textarea, select:not([data-passes-keys])')) {
      if (event.key === 'Escape') target.blur();
      return;
    }
    const action = actions[event.key.toLowerCase()];
    if (!action || areOff.read() || (event.key === ' ' && target.matches('button, select, summary, [type=checkbox]')))
      return;
    event.preventDefault();
    action();
  });
}

export const focusOn = (id: string) => (): void => document.getElementById(id)?.focus();

export function ShortcutList({ onClose }: { onClose(): void }): JSX.Element {
  return (
    <Dialog title="Keyboard shortcuts" onClose={onClose}>
      <div class="shortcuts">
        {Object.entries(LISTED).map(([place, shortcuts]) => (
          <section key={place}>
            <h3>{place}</h3>
            {shortcuts.map(([key, does]) => (
              <p key={key}>
                <kbd>{key}</kbd> {does}
              </p>
            ))}
          </section>
        ))}
      </div>
      <div class="actions">
        <label class="check grow">
          <input
            type="checkbox"
            defaultChecked={!areOff.read()}
            onChange={(event) => areOff.write(!event.currentTarget.checked)}
          />
          Use shortcuts
        </label>
        <Button look="primary" onClick={onClose}>
          Close
        </Button>
      </div>
    </Dialog>
  );
}
