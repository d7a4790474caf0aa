import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { LONGEST_TEXT, type TabletStatus } from '../../../platform/remote/protocol.ts';
import { profileOf } from '../../../platform/study/child-profile.ts';
import { hideNamesInMarker, hideNamesInNote } from '../../../platform/study/nameless.ts';
import type { Names } from '../../../platform/study/names.ts';
import { useSignals } from '../../../platform/ui/hooks.ts';
import { Button, submitting } from '../../../platform/ui/widgets.tsx';
import { focusOn, useShortcuts } from '../shortcuts.tsx';
import type { DraftKind } from './drafts.ts';
import { childLabel } from './labels.ts';
import type { PanelProps } from './panel-props.ts';

interface TypedProps extends PanelProps {
  kind: DraftKind;
  id?: string;
  label: string;
  action: string;
  /** Resolves with whether the text was sent. Text that was not sent stays in the box. */
  send(text: string): Promise<boolean>;
  children?: ComponentChildren;
}

/** A text box that holds the draft of one session: that of `tablet`. */
function Typed({
  workspace: { drafts },
  tablet,
  kind,
  id = kind,
  label,
  action,
  send,
  children,
}: TypedProps): JSX.Element {
  useSignals(drafts.changed);
  const submit = async (): Promise<void> => {
    const text = drafts.get(kind, tablet).trim();
    if (text === '') return;
    drafts.discard(kind, tablet);
    if (!(await send(text))) drafts.set(kind, tablet, `${text} ${drafts.get(kind, tablet)}`.trim());
  };
  return (
    <form class="line" onSubmit={submitting(submit)}>
      <div class="field grow">
        <input
          id={id}
          aria-label={label}
          placeholder={label}
          autoComplete="off"
          maxLength={kind === 'marker' ? LONGEST_TEXT.marker : LONGEST_TEXT.line}
          value={drafts.get(kind, tablet)}
          onInput={(event) => drafts.set(kind, tablet, event.currentTarget.value)}
        />
      </div>
      <button type="submit" class="button">
        {action}
      </button>
      {children}
    </form>
  );
}

function ownNames({ workspace, tablet }: PanelProps): Names {
  return tablet.study === undefined ? {} : profileOf(workspace.roster.roster, tablet.participant).names;
}

/** The console hides the roster's names in a note before sending it, as a tablet may know only its own children. */
function sendNote({ workspace, tablet }: PanelProps, typed: string): Promise<boolean> {
  const { roster } = workspace.roster;
  const text = hideNamesInNote(typed, roster, ownNames({ workspace, tablet }));
  return workspace.control('note', { text }, `Noted for ${childLabel(tablet, roster)}`, tablet);
}

export function RobotLine(props: PanelProps): JSX.Element {
  useShortcuts({ r: focusOn('robot-line') });
  const send = (text: string) => props.workspace.control('say', { text }, '', props.tablet);
  return <Typed {...props} kind="robot-line" label="A line for the robot" action="Say" send={send} />;
}

export function Note(props: PanelProps): JSX.Element {
  useShortcuts({ o: focusOn('note') });
  const send = (text: string) => sendNote(props, text);
  return <Typed {...props} kind="note" label="A note on this session" action="Note" send={send} />;
}

const leftNoteId = ({ participant, session }: TabletStatus): string =>
  `note-${session}-${encodeURIComponent(participant)}`;

/** The notes that were unsent when the tablet moved on to another session. They can still go to their own. */
export function LeftNotes({ workspace, tablet }: PanelProps): JSX.Element {
  const { drafts } = workspace;
  useSignals(drafts.changed);
  const shownBefore = useRef(tablet);
  useLayoutEffect(() => {
    // If the adult is typing when the tablet moves on, move the focus to the box that holds their unfinished note.
    if (document.activeElement?.id === 'note') focusOn(leftNoteId(shownBefore.current))();
    shownBefore.current = tablet;
  }, [leftNoteId(tablet)]);
  const left = drafts.notesLeftOn(tablet).filter(({ text, tablet: earlier }) => {
    return text !== '' || document.activeElement?.id === leftNoteId(earlier);
  });
  return (
    <>
      {left.map(({ tablet: earlier }) => {
        const child = childLabel(earlier, workspace.roster.roster);
        const props = { workspace, tablet: earlier };
        return (
          <div key={leftNoteId(earlier)} class="notice caution left-note">
            <p>
              Your note on <bdi>{child}</bdi>, session {earlier.session}, is not saved yet.
            </p>
            <Typed
              {...props}
              kind="note"
              id={leftNoteId(earlier)}
              label={`Unsaved note for ${child}`}
              action={`Save for ${child}`}
              send={(text) => sendNote(props, text)}
            >
              <Button onClick={() => drafts.discard('note', earlier)}>Discard</Button>
            </Typed>
          </div>
        );
      })}
    </>
  );
}

/** A marker that has been typed once gets a button and a number key. */
export function Markers(props: PanelProps): JSX.Element {
  const { workspace, tablet } = props;
  const { markers } = workspace;
  const mark = (typed: string): Promise<boolean> =>
    workspace.attempt(async () => {
      const name = hideNamesInMarker(typed, workspace.roster.roster, ownNames(props));
      // The tablet answers with what it recorded, as it may know a name that the roster lacks.
      const answer = await workspace.send('marker', { name }, tablet);
      const recorded = typeof answer === 'string' ? answer : name;
      markers.noteUse(recorded, tablet.participant);
      return `Marked: ${recorded}`;
    });
  const remove = (name: string): void => {
    markers.remove(name);
    workspace.changed.emit();
  };
  const { names } = markers;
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
            <button type="button" aria-label={`Remove the button for ${name}`} onClick={() => remove(name)}>
              ×
            </button>
          </li>
        ))}
      </ul>
      <Typed {...props} kind="marker" label="Name a marker" action="Mark" send={mark} />
    </>
  );
}
