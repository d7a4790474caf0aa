import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { findRecording } from '../../../platform/content/recordings.ts';
import { childLabel, childrenInOrder } from '../../../platform/study/roster.ts';
import { Checkbox, Select } from '../../../platform/ui/widgets.tsx';
import { useEditing } from '../editor/editing.ts';
import { WideDialog } from '../widgets/wide-dialog.tsx';
import { LineList } from './line-recorder.tsx';
import { type LineToSay, linesToSay, standInNames } from './lines-to-say.ts';

/** Every sentence that a child hears in a session with this story, and how many are still to record. */
export function VoiceDialog({ onClose }: { onClose(): void }): JSX.Element {
  const { studio, story, draft } = useEditing();
  const { roster } = studio.roster;
  const [child, setChild] = useState(draft.onlyFor[0] ?? childrenInOrder(roster)[0]?.participant ?? '');
  const [hidden, setHidden] = useState<Set<string>>();
  useEffect(() => void story.check(), [story]);
  const { built, report } = story;
  const names = { ...standInNames(built?.levels[0], studio.languages), ...studio.namesOf(child === '' ? [] : [child]) };
  const ofStory = linesToSay(report?.lines.story ?? [], names);
  const ofSession = linesToSay(report?.lines.session ?? [], names).filter(
    ({ text }) => !ofStory.some((line) => line.text === text),
  );
  const isRecorded = ({ text }: LineToSay): boolean =>
    built !== undefined && findRecording(built.content, text) !== undefined;
  const children: [string, string][] = [
    ...childrenInOrder(roster).map(({ participant }): [string, string] => [
      participant,
      childLabel(roster, participant),
    ]),
    ['', 'A child with no name in the roster'],
  ];

  const group = (title: string, note: string, lines: LineToSay[], chooser?: JSX.Element): JSX.Element => {
    const left = lines.filter((line) => !isRecorded(line)).length;
    return (
      <section aria-label={title}>
        <h3>
          {title}{' '}
          <span class={left === 0 ? 'chip good' : 'chip'}>
            {left === 0 ? 'all recorded' : `${left} of ${lines.length} to record`}
          </span>
        </h3>
        <p class="hint">{note}</p>
        {chooser}
        <LineList label={title} lines={lines.filter(({ text }) => !hidden?.has(text))} />
      </section>
    );
  };
  // Hide only the lines that are recorded already, so that a new recording stays in view to be listened to.
  const hideRecorded = (isOn: boolean): void =>
    setHidden(isOn ? new Set([...ofStory, ...ofSession].filter(isRecorded).map(({ text }) => text)) : undefined);
  return (
    <WideDialog title="Lines to record" onClose={onClose}>
      <p class="hint">
        Record as many as you like. The tablet’s own voice says the rest. Recordings are saved with the story.
      </p>
      <Checkbox label="Only those still to record" checked={hidden !== undefined} onChange={hideRecorded} />
      <div class="dialog-body">
        {group(
          'This story',
          'At all of its levels.',
          ofStory.filter(({ hasName }) => !hasName || draft.onlyFor.length === 1),
        )}
        {group(
          'Lines with a name',
          'These are recorded once for each child.',
          [...(draft.onlyFor.length === 1 ? [] : ofStory), ...ofSession].filter(({ hasName }) => hasName),
          draft.onlyFor.length === 1 ? undefined : (
            <Select label="Child" value={child} options={children} onChange={setChild} />
          ),
        )}
        {group(
          'Greetings, praise and hints',
          'Every child hears these, with every story in this language.',
          ofSession.filter(({ hasName }) => !hasName),
        )}
      </div>
    </WideDialog>
  );
}
