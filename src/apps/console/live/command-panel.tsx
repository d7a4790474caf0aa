import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { COMMAND, type CommandName } from '../../../core/messages/constants.ts';
import { describeRefusal, isRefusal, parseCommand } from '../../../core/messages/parse-command.ts';
import type { TabletStatus } from '../../../platform/remote/protocol.ts';
import { submitting, useConfirm } from '../../../platform/ui/widgets.tsx';
import { fieldsOf, initialValue, propertiesOf, type Typed } from './command-form.ts';
import { childLabel } from './labels.ts';
import type { PanelProps } from './panel-props.ts';
import { SchemaField } from './schema-field.tsx';

const ABOUT: Record<CommandName, [group: string, does: string, label?: string]> = {
  LOAD_OBJECT: ['Objects', 'Puts a picture on the stage.'],
  MOVE_OBJECT: ['Objects', 'Glides an object to a place. You can also drag it in the mirror.'],
  HIGHLIGHT_OBJECT: ['Objects', 'Makes an object or sceneN glow. With no name, the glow goes off.', 'object'],
  CLEAR: ['Objects', 'Takes things off the stage.', 'what'],
  RESET: ['Objects', 'Puts every object back where it was loaded.'],
  REQUEST_KEYFRAME: ['Objects', 'Publishes the scene, which then shows among the events.'],
  DISABLE_TOUCH: ['Screen', 'Touches do nothing, and are recorded as blocked.'],
  ENABLE_TOUCH: ['Screen', 'Touches work again.'],
  FADE_SCREEN: ['Screen', 'Covers all but the toucan with a white cloud.'],
  UNFADE_SCREEN: ['Screen', 'Lifts the cloud.'],
  EXIT: ['Screen', 'Stops the tablet, and shows the end screen.'],
  SIDEKICK_DO: ['Toucan', 'The toucan acts once.', 'action'],
  SIDEKICK_SAY: ['Toucan', 'The toucan plays a sound, with its beak moving.', 'sound'],
  SETUP_STORY_SCENE: ['Story', 'Lays out slots for scenes and answers.'],
  SET_CORRECT: ['Story', 'Says which objects are right and wrong answers.'],
  SHOW_CORRECT: ['Story', 'Marks the right and wrong answers.'],
  HIDE_CORRECT: ['Story', 'Takes the marks away.'],
  STORY_SELECTION: ['Book', 'Opens a book at its first page.', 'book'],
  NEXT_PAGE: ['Book', 'Turns to the next page.'],
  PREV_PAGE: ['Book', 'Turns back a page.'],
  SAME_PAGE: ['Book', 'Stays on the page, and publishes the state of the book.'],
  STORY_GO_TO_PAGE: ['Book', 'Turns to a page.', 'page'],
  STORY_SHOW_BUTTONS: ['Book', 'Shows the page arrows.'],
  STORY_HIDE_BUTTONS: ['Book', 'Hides the page arrows.'],
};

const NAMES = Object.keys(ABOUT) as CommandName[];
const GROUPS = [...new Set(NAMES.map((name) => ABOUT[name][0]))];

export function CommandPanel({ workspace, tablet }: PanelProps): JSX.Element {
  const [name, setName] = useState<CommandName>('LOAD_OBJECT');
  const [forms, setForms] = useState<Partial<Record<CommandName, Record<string, Typed>>>>({});
  const { ask, confirmation } = useConfirm();
  const typed = forms[name] ?? {};
  const [, does, valueLabel] = ABOUT[name];
  const send = (shown?: TabletStatus): void => {
    const command = { command: COMMAND[name], properties: propertiesOf(name, typed) };
    const parsed = parseCommand(command.command, command.properties);
    if (isRefusal(parsed)) workspace.tell(`${describeRefusal(parsed)}.`, 'problem');
    else void workspace.control('command', command, `Sent ${name}`, shown);
  };
  const askToExit = (): void =>
    ask({
      title: `Stop the tablet for ${childLabel(tablet, workspace.roster.roster)}?`,
      text: 'EXIT stops the game and disconnects from ROS.',
      action: 'Exit',
      onConfirm: () => send(tablet),
    });
  return (
    <form class="command" onSubmit={submitting(name === 'EXIT' ? askToExit : send)}>
      <div class="line">
        <div class="field grow">
          <select
            aria-label="Command"
            value={name}
            onChange={(event) => setName(event.currentTarget.value as CommandName)}
          >
            {GROUPS.map((group) => (
              <optgroup key={group} label={group}>
                {NAMES.filter((each) => ABOUT[each][0] === group).map((each) => (
                  <option key={each}>{each}</option>
                ))}
              </optgroup>
            ))}
          </select>
        </div>
        <button type="submit" class="button primary">
          Send
        </button>
      </div>
      <p class="hint">{does}</p>
      <div class="members">
        {fieldsOf(name).map(({ key, ...field }) => (
          <SchemaField
            key={`${name} ${key}`}
            {...field}
            workspace={workspace}
            label={valueLabel ?? key}
            value={typed[key] ?? initialValue(field.schema)}
            onChange={(value) => setForms({ ...forms, [name]: { ...typed, [key]: value } })}
          />
        ))}
      </div>
      {confirmation}
    </form>
  );
}
