import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { localVoices } from '../../audio/voices.ts';
import { DEFAULT_DIALECT } from '../../bus/dialect.ts';
import { FAMILY_NAMES, TOPIC_ROLES, topicFamily } from '../../messages/topics.ts';
import { DEVICE, savedPin } from '../saved.ts';
import { readSettings } from '../settings.ts';
import { NodeSettings } from './node-settings.tsx';
import { Setting } from './setting.tsx';
import type { ScreenProps } from './shared.tsx';

export function SettingsCard({ app }: ScreenProps): JSX.Element {
  const [pin, setPin] = useState(savedPin.read() ?? '');
  const { settings, problems } = readSettings(app.parameters);
  const usual = topicFamily(settings.profile === 'any' ? 'opal' : settings.profile);
  const changePin = (value: string): void => {
    setPin(value);
    savedPin.write(value || undefined);
  };
  return (
    <details class="card wide settings">
      <summary>Settings</summary>
      <p class="hint">Saved as you type. They apply from the next start or Connect, and the renderer after a reload.</p>
      {problems.length > 0 && (
        <p class="notice" role="alert">
          {problems.join('\n')}
        </p>
      )}
      <h3>This tablet</h3>
      <div class="fields">
        <Setting app={app} name="name" label="Name in the console" placeholder={DEVICE} />
        <Setting app={app} name="sidekick" label="Toucan" choices={['auto', 'on', 'off']} />
        <Setting app={app} name="voice" label="Voice" choices={['', ...localVoices().map(({ name }) => name)]} />
        <Setting app={app} name="renderer" label="Renderer" choices={['auto', 'webgl', 'canvas']} />
        <Setting app={app} name="robot.child_name" label="What the toucan calls the child" placeholder="friend" />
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
      <h3>ROS</h3>
      <div class="fields">
        <Setting app={app} name="ros" label="ROS version" choices={['1', '2']} />
        <Setting app={app} name="profile" label="Topic family" choices={['any', ...FAMILY_NAMES]} />
        <Setting app={app} name="package" label="Message package" placeholder={DEFAULT_DIALECT.package} />
        <Setting app={app} name="namespace" label="Namespace" placeholder="none" />
        <Setting app={app} name="log" label="Publish log lines" choices={['on', 'off']} />
        {TOPIC_ROLES.map((role) => (
          <Setting
            key={role}
            app={app}
            name={`${role}_topic`}
            label={`Topic: ${role.replace('_', ' ')}`}
            placeholder={usual[role].name}
          />
        ))}
      </div>
      <NodeSettings app={app} />
    </details>
  );
}
