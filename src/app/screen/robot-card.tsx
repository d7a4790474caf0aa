import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { commandCheck, linkCheck } from './checks.ts';
import { CheckMark } from './readiness.tsx';
import { Card, knownAddress, type ScreenProps, useNow } from './shared.tsx';

export function RobotCard({ app, kiosk }: ScreenProps): JSX.Element {
  const [typed, setAddress] = useState<string>();
  const address = typed ?? knownAddress(app);
  const now = useNow();
  const { session } = app;
  const connect = (event: Event): void => {
    event.preventDefault();
    const rosbridge = address.trim() || '/rosbridge';
    setAddress(rosbridge);
    app.saveSettings({ rosbridge });
    void app.launch({ rosbridge });
  };
  return (
    <Card title="Robot">
      <p class="hint">
        Your ROS nodes drive the stage.{app.server.server && ' With no ROS, leave this empty and use opal send.'}
      </p>
      <form class="row" onSubmit={connect}>
        <label class="field grow">
          rosbridge address
          <input
            value={address}
            required={!app.server.server}
            placeholder="192.168.1.20:9090"
            inputMode="url"
            autoCapitalize="off"
            spellcheck={false}
            onInput={(event) => setAddress(event.currentTarget.value)}
          />
        </label>
        <button type="submit" class="button primary">
          Connect
        </button>
      </form>
      {session?.link && (
        <div class="row link-status">
          <div class="grow" role="status">
            {[linkCheck(session), commandCheck(session, now)].map(({ label, level, text }) => (
              <p key={label}>
                <CheckMark level={level} /> {text}
              </p>
            ))}
          </div>
          <button type="button" class="button" onClick={() => kiosk.showStage()}>
            Open the stage
          </button>
        </div>
      )}
    </Card>
  );
}
