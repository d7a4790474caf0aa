import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Stored } from '../../client/stored.ts';
import { submitting } from '../../ui/widgets.tsx';
import { focusOn, useShortcuts } from '../shortcuts.tsx';
import type { Workspace } from '../workspace.ts';

const MAX_MARKERS = 9;
const savedMarkers = new Stored<string[]>('console.markers', 1);

interface TypedProps {
  id: string;
  label: string;
  action: string;
  /** Resolves with whether it was done. What was not stays in the box. */
  send(text: string): Promise<boolean>;
}

function Typed({ id, label, action, send }: TypedProps): JSX.Element {
  const [text, setText] = useState('');
  const submit = async (): Promise<void> => {
    if (text.trim() === '') return;
    setText('');
    if (!(await send(text.trim()))) setText((typed) => typed || text);
  };
  return (
    <form class="line" onSubmit={submitting(submit)}>
      <div class="field grow">
        <input
          id={id}
          aria-label={label}
          placeholder={label}
          autoComplete="off"
          value={text}
          onInput={(event) => setText(event.currentTarget.value)}
        />
      </div>
      <button type="submit" class="button">
        {action}
      </button>
    </form>
  );
}

export function RobotLine({ workspace }: { workspace: Workspace }): JSX.Element {
  useShortcuts({ r: focusOn('robot-line') });
  return (
    <Typed
      id="robot-line"
      label="A line for the robot"
      action="Say"
      send={(text) => workspace.control('say', { text })}
    />
  );
}

export function Note({ workspace }: { workspace: Workspace }): JSX.Element {
  useShortcuts({ o: focusOn('note') });
  return (
    <Typed
      id="note"
      label="A note on this session"
      action="Note"
      send={(text) => workspace.control('note', { text }, 'Noted')}
    />
  );
}

/** A marker that has been typed once gets a button and a number key. */
export function Markers({ workspace }: { workspace: Workspace }): JSX.Element {
  const [names, setNames] = useState(savedMarkers.read() ?? ['distracted', 'prompted', 'smiled']);
  const keep = (kept: string[]): void => {
    setNames(kept);
    savedMarkers.write(kept);
  };
  const mark = (name: string): Promise<boolean> => {
    if (!names.includes(name) && names.length < MAX_MARKERS) keep([...names, name]);
    return workspace.control('marker', { name }, `Marked: ${name}`);
  };
  useShortcuts({
    m: focusOn('marker'),
    ...Object.fromEntries(names.map((name, index) => [index + 1, () => mark(name)])),
  });
  return (
    <>
      <ul class="markers" aria-label="Markers">
        {names.map((name, index) => (
          <li key={name}>
            <button type="button" aria-keyshortcuts={String(index + 1)} onClick={() => mark(name)}>
              <span class="key" aria-hidden="true">
                {index + 1}
              </span>{' '}
              {name}
            </button>
            <button
              type="button"
              aria-label={`Remove the button for ${name}`}
              onClick={() => keep(names.filter((other) => other !== name))}
            >
              ×
            </button>
          </li>
        ))}
      </ul>
      <Typed id="marker" label="Name a marker" action="Mark" send={mark} />
    </>
  );
}
