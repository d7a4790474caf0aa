import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { isSameLanguage, languageName, languageTag } from '../../../formats/language-tag.ts';
import { childLabel, childrenInOrder } from '../../../platform/study/roster.ts';
import { Icon } from '../../../platform/ui/icon.tsx';
import { Button, Select } from '../../../platform/ui/widgets.tsx';
import { earlierAppearanceOf } from '../library-page/story-cover.ts';
import { languageFor } from '../model/audience-problems.ts';
import { searchFor } from '../model/name-uses.ts';
import { hasNoAppearanceYet, withAudience, withPerson } from '../model/people-edits.ts';
import { VoiceDialog } from '../voice/voice-dialog.tsx';
import { useEditing } from './editing.ts';
import { FieldProblems, useProblems } from './field-problems.tsx';
import { LevelChooser } from './level-chooser.tsx';
import { LevelNote } from './level-note.tsx';
import type { StorySaver } from './story-saver.ts';

function Audience(): JSX.Element {
  const { studio, story, draft, changeNames } = useEditing();
  const { roster } = studio.roster;
  const lists = [[], draft.onlyFor, ...childrenInOrder(roster).map(({ participant }) => [participant])];
  const label = (list: string[]): string =>
    list.length === 0 ? 'Every child' : `Only ${list.map((each) => childLabel(roster, each)).join(', ')}`;
  const choose = async (value: string): Promise<void> => {
    const onlyFor: string[] = JSON.parse(value);
    const names = studio.namesOf(onlyFor);
    // A new story follows its child's language, unless the author has chosen one.
    const follows = story.name === undefined && story.draft.language === languageFor(roster, story.draft.onlyFor[0]);
    const language = follows ? languageFor(roster, onlyFor[0]) : story.draft.language;
    story.edit((old) => ({ ...withAudience(old, onlyFor, story.names, names), language }), 'audience');
    const look = onlyFor[0] === undefined ? undefined : await earlierAppearanceOf(onlyFor[0], studio);
    const child = story.draft.people.find(
      (person) => person.name === names['child-name'] && hasNoAppearanceYet(person),
    );
    if (look && child) story.edit((old) => withPerson(old, { ...child, look }), 'audience');
  };
  const options = new Map(lists.map((list) => [JSON.stringify(list), label(list)]));
  return (
    <Select
      label="Who hears it"
      value={JSON.stringify(draft.onlyFor)}
      options={[...options]}
      onChange={(value) => changeNames(searchFor(story.names), () => void choose(value))}
    />
  );
}

function Language(): JSX.Element {
  const { studio, story, draft } = useEditing();
  const told = languageTag(draft.language) ?? story.wording.language;
  const tags = [...new Set(studio.languages.files.map(({ tag }) => tag))];
  const value = tags.find((tag) => isSameLanguage(tag, told)) ?? told;
  const options = [...new Set([...tags, value])].map((tag): [string, string] => [tag, languageName(tag)]);
  return (
    <Select
      label="Language"
      value={value}
      options={options.sort(([, a], [, b]) => a.localeCompare(b))}
      onChange={(language) => story.edit((old) => ({ ...old, language }))}
    />
  );
}

function describeState({ state, hasChanges, entry, keepProblem }: StorySaver, isOnServer: boolean): string {
  if (state.kind === 'saving') return 'Saving…';
  if (hasChanges) return keepProblem ? 'Not saved yet.' : 'Not saved yet. Your changes are kept on this device.';
  if (state.kind === 'saved') return isOnServer ? 'Saved. Tablets get it within seconds.' : 'Saved on this device.';
  return entry ? 'No changes.' : '';
}

export function EditorHeader({ saver, onSave }: { saver: StorySaver; onSave(): void }): JSX.Element {
  const { studio, story, draft } = useEditing();
  const [isRecording, setIsRecording] = useState(false);
  const title = useRef<HTMLInputElement>(null);
  const titleProblems = useProblems('title');
  useLayoutEffect(() => {
    if (draft.title === '') title.current?.focus();
  }, []);
  return (
    <header class="editor-top">
      <h1 class="unseen">Opal Studio: {draft.title || 'a new story'}</h1>
      <div class="bar">
        <a class="button quiet" href="#stories">
          <Icon name="back" />
          Stories
        </a>
        <input
          ref={title}
          class="story-title"
          aria-label="Title"
          aria-invalid={titleProblems.some(({ severity }) => severity === 'error')}
          placeholder="The story’s title"
          dir="auto"
          maxLength={80}
          value={draft.title}
          onInput={({ currentTarget: { value } }) => story.edit((old) => ({ ...old, title: value }), 'title')}
        />
        <Button icon="undo" label="Undo" look="quiet" isOff={!story.canUndo} onClick={() => story.step(-1)} />
        <Button icon="redo" label="Redo" look="quiet" isOff={!story.canRedo} onClick={() => story.step(1)} />
        <Button icon="microphone" onClick={() => setIsRecording(true)}>
          Lines to record
        </Button>
        <Button look="primary" isOff={saver.state.kind === 'saving'} onClick={onSave}>
          Save
        </Button>
      </div>
      <div class="bar story-settings">
        <Audience />
        <Language />
        <LevelChooser />
        <p
          class={saver.state.kind === 'saved' && !saver.hasChanges ? 'hint save-state is-saved' : 'hint save-state'}
          role="status"
        >
          {describeState(saver, studio.folders.destination.kind === 'server')}
        </p>
      </div>
      <LevelNote />
      <FieldProblems
        problems={[...titleProblems, ...useProblems('audience'), ...useProblems('language'), ...useProblems('story')]}
      />
      {isRecording && <VoiceDialog onClose={() => setIsRecording(false)} />}
    </header>
  );
}
