import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { DEFAULT_DIALECT } from '../../../core/bus/dialect.ts';
import { FAMILY_NAMES, TOPIC_ROLES, topicFamily } from '../../../core/messages/topics.ts';
import { RULES_NAMES } from '../../../core/stage/state.ts';
import { naturalOrder } from '../../../core/util/natural-order.ts';
import { VOICE_MODES } from '../../../platform/audio/voice-choice.ts';
import { localVoices } from '../../../platform/audio/voices.ts';
import type { PageSettings } from '../../../platform/client/page-settings.ts';
import { DEVICE, savedPin } from '../../../platform/client/saved.ts';
import { TELLINGS } from '../../../platform/content/telling.ts';
import { SUPPORTS } from '../../../platform/study/supports.ts';
import { Alert, Select } from '../../../platform/ui/widgets.tsx';
import { NodeSettings } from './node-settings.tsx';
import { Setting } from './setting.tsx';

const VOICE_LABELS = {
  builtin: 'Built-in English, the same on every tablet',
  device: 'Only this device’s voices',
  none: 'None: captions and recordings only',
};

function Problems({ settings }: { settings: PageSettings }): JSX.Element | null {
  const { problems } = settings.read();
  if (problems.length === 0) return null;
  return <Alert>{problems.join('\n')}</Alert>;
}

export function SettingsCard({
  settings,
  participants,
}: {
  settings: PageSettings;
  participants: string[];
}): JSX.Element {
  const [pin, setPin] = useState(savedPin.read() ?? '');
  const homeChoices = [...new Set([...participants, settings.homeParticipant])].filter(Boolean).sort(naturalOrder);
  const changePin = (value: string): void => {
    setPin(value);
    savedPin.write(value || undefined);
  };
  return (
    <details class="card wide settings">
      <summary>Settings</summary>
      <p class="hint">Saved as you type. They apply from the next start or Connect, and the renderer after a reload.</p>
      <Problems settings={settings} />
      <h3>This tablet</h3>
      <div class="fields">
        <Setting settings={settings} name="name" label="Name in the console" placeholder={DEVICE} />
        <Setting settings={settings} name="sidekick" label="Toucan" choices={['auto', 'on', 'off']} />
        <Setting
          settings={settings}
          name="voice"
          label="Voice"
          labels={VOICE_LABELS}
          choices={['', ...VOICE_MODES, ...localVoices().map(({ name }) => name)]}
        />
        <Setting settings={settings} name="telling" label="Telling" choices={TELLINGS} />
        <Setting settings={settings} name="access" label="Plays by" choices={SUPPORTS.access.choices} />
        <Setting settings={settings} name="language" label="Language" placeholder="the study’s" />
        <Setting settings={settings} name="renderer" label="Renderer" choices={['auto', 'webgl', 'canvas']} />
        <Select
          label="At home with"
          value={settings.homeParticipant}
          options={[['', 'Nobody'], ...homeChoices]}
          onChange={(home) => settings.save({ home })}
        />
        <label class="field">
          PIN for this screen
          <input
            value={pin}
            inputMode="numeric"
            placeholder="none"
            autoComplete="off"
            onInput={(event) => changePin(event.currentTarget.value)}
          />
        </label>
      </div>
      <p class="hint">
        A paired tablet that is at home with a child is limited to that child. Only the console can undo that.
      </p>
    </details>
  );
}

/** The settings that need a knowledge of ROS. */
export function AdvancedCard({ settings }: { settings: PageSettings }): JSX.Element {
  const { profile } = settings.read().settings;
  const usual = topicFamily(profile === 'any' ? 'opal' : profile);
  return (
    <details class="card wide settings">
      <summary>Advanced</summary>
      <p class="hint">For those who program a robot. Saved as you type, and used from the next start or Connect.</p>
      <Problems settings={settings} />
      <h3>ROS</h3>
      <div class="fields">
        <Setting settings={settings} name="ros" label="ROS version" choices={['1', '2']} />
        <Setting settings={settings} name="profile" label="Topic family" choices={['any', ...FAMILY_NAMES]} />
        <Setting settings={settings} name="package" label="Message package" placeholder={DEFAULT_DIALECT.package} />
        <Setting settings={settings} name="namespace" label="Namespace" placeholder="none" />
        <Setting settings={settings} name="book" label="Book to open" placeholder="none" />
        <Setting settings={settings} name="stage" label="Stage rules" choices={RULES_NAMES} />
        <Setting settings={settings} name="log" label="Publish log lines" choices={['on', 'off']} />
        {TOPIC_ROLES.map((role) => (
          <Setting
            key={role}
            settings={settings}
            name={`${role}_topic`}
            label={`Topic: ${role.replace('_', ' ')}`}
            placeholder={usual[role].name}
          />
        ))}
      </div>
      <NodeSettings settings={settings} />
    </details>
  );
}
