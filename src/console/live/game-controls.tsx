import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { GameCommandName } from '../../messages/constants.ts';
import { Confirm } from '../../ui/widgets.tsx';
import { useShortcuts } from '../shortcuts.tsx';
import type { PanelProps } from './panel-props.ts';
import { StartDialog } from './start-dialog.tsx';

const BUTTONS: [label: string, command: GameCommandName, key: string][] = [
  ['Pause', 'PAUSE', 'p'],
  ['Continue', 'CONTINUE', 'c'],
  ['Wait again', 'WAIT_FOR_RESPONSE', 'w'],
  ['Skip', 'SKIP_RESPONSE', 's'],
  ['Tutorial', 'PLAY_TUTORIAL', 't'],
  ['End', 'END', 'e'],
];

export function GameControls({ workspace, tablet }: PanelProps): JSX.Element {
  const [dialog, setDialog] = useState<'start' | 'end'>();
  const close = (): void => setDialog(undefined);
  const send = (command: GameCommandName) => workspace.control('game', { command });
  const press = (command: GameCommandName) => (command === 'END' ? setDialog('end') : send(command));
  // A controller on ROS may have reported its state before this tablet was listening.
  const hasGame = 'stories' in tablet.nodes || tablet.link !== 'none';
  const needsStart = hasGame && !('manager' in tablet.nodes) && [undefined, 'READY', 'TUTORIAL'].includes(tablet.game);
  useShortcuts({
    n: () => setDialog('start'),
    ...Object.fromEntries(hasGame ? BUTTONS.map(([, command, key]) => [key, () => press(command)]) : []),
  });
  const ending = {
    title: 'End the game?',
    text: 'The story that is under way is finished first, and then the robot says goodbye.',
    action: 'End the game',
    onConfirm: () => send('END'),
  };
  return (
    <div class="transport">
      <button type="button" class="button primary" aria-keyshortcuts="n" onClick={() => setDialog('start')}>
        New session{' '}
        <span class="key" aria-hidden="true">
          n
        </span>
      </button>
      {needsStart && (
        <button type="button" class="button" onClick={() => send('START')}>
          Start game
        </button>
      )}
      {BUTTONS.map(([label, command, key]) => (
        <button
          key={key}
          type="button"
          class="button"
          disabled={!hasGame}
          aria-keyshortcuts={key}
          onClick={() => press(command)}
        >
          {label}{' '}
          <span class="key" aria-hidden="true">
            {key}
          </span>
        </button>
      ))}
      {dialog === 'start' && <StartDialog workspace={workspace} tablet={tablet} onClose={close} />}
      {dialog === 'end' && <Confirm question={ending} onClose={close} />}
    </div>
  );
}
