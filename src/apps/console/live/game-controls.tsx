import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { GameCommandName } from '../../../core/messages/constants.ts';
import { Button, useConfirm } from '../../../platform/ui/widgets.tsx';
import { useShortcuts } from '../shortcuts.tsx';
import { childLabel } from './labels.ts';
import type { PanelProps } from './panel-props.ts';
import { playStateOf } from './play-state.ts';
import { StartDialog } from './start-dialog.tsx';

interface Control {
  label: string;
  shortcut: string;
  look?: string;
  isEnabled: boolean;
  press(): unknown;
}

function ControlButton({ label, shortcut, isEnabled, press, look = '' }: Control): JSX.Element {
  return (
    <button type="button" class={`button ${look}`} disabled={!isEnabled} aria-keyshortcuts={shortcut} onClick={press}>
      {label}{' '}
      <span class="key" aria-hidden="true">
        {shortcut}
      </span>
    </button>
  );
}

export function GameControls({ workspace, tablet }: PanelProps): JSX.Element {
  const [isStarting, setIsStarting] = useState(false);
  const { ask, confirmation } = useConfirm();
  const child = childLabel(tablet, workspace.roster.roster);
  const send = (command: GameCommandName) => workspace.control('game', { command }, '', tablet);
  const { commands } = playStateOf(tablet);
  const isOpen = tablet.sitting === 'open';
  const command = (label: string, shortcut: string, name: GameCommandName): Control => ({
    label,
    shortcut,
    isEnabled: commands.includes(name),
    press: () => send(name),
  });
  // The tablet may move on to the next child under the dialog, so the command names the session that is shown now.
  const askToEnd = (): void =>
    ask({
      title: `End the game for ${child}?`,
      text: 'A story that is under way is finished first, and any other activity stops after its line. Then the robot says goodbye. To stop at once, use Stop now.',
      action: 'End the game',
      onConfirm: () => send('END'),
    });
  const controls: Control[] = [
    {
      label: 'New session',
      shortcut: 'n',
      isEnabled: true,
      press: () => setIsStarting(true),
      look: isOpen ? '' : 'primary',
    },
    command('Pause', 'p', 'PAUSE'),
    command('Continue', 'c', 'CONTINUE'),
    {
      label: 'Say it again',
      shortcut: 'a',
      isEnabled: isOpen && tablet.place?.hasSpoken === true,
      press: () => workspace.control('repeat', {}),
    },
    command('Wait again', 'w', 'WAIT_FOR_RESPONSE'),
    command('Skip', 's', 'SKIP_RESPONSE'),
    command('Tutorial', 't', 'PLAY_TUTORIAL'),
    { ...command('End', 'e', 'END'), press: askToEnd },
  ];
  useShortcuts(
    Object.fromEntries(controls.filter(({ isEnabled }) => isEnabled).map(({ shortcut, press }) => [shortcut, press])),
  );
  return (
    <div class="transport">
      {commands.includes('START') && (
        <Button look="primary" onClick={() => send('START')}>
          Start game
        </Button>
      )}
      {controls.map((control) => (
        <ControlButton key={control.shortcut} {...control} />
      ))}
      {/* Stop now asks for no confirmation, so it has no shortcut that could be hit by accident. */}
      <button
        type="button"
        class="button danger stop"
        disabled={!isOpen}
        aria-describedby="stopped-child"
        onClick={() => workspace.control('stop', {}, `Stopped ${child}`, tablet)}
      >
        Stop now{' '}
        <bdi id="stopped-child" aria-hidden="true">
          {isOpen && child}
        </bdi>
      </button>
      {isStarting && <StartDialog workspace={workspace} tablet={tablet} onClose={() => setIsStarting(false)} />}
      {confirmation}
    </div>
  );
}
