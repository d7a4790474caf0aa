import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { PageSettings } from '../../../platform/client/page-settings.ts';
import type { Launcher } from '../../../platform/runtime/launcher.ts';
import { useNow } from '../../../platform/ui/hooks.ts';
import { Button, Card, submitting } from '../../../platform/ui/widgets.tsx';
import type { Kiosk } from '../kiosk/kiosk.ts';
import { commandCheck, linkCheck } from './checks.ts';
import { CheckMark } from './readiness.tsx';

interface RobotCardProps {
  settings: PageSettings;
  launcher: Launcher;
  kiosk: Kiosk;
  /** Whether `opal serve`, with its own hub, served this page. */
  isServed: boolean;
}

export function RobotCard({ settings, launcher, kiosk, isServed }: RobotCardProps): JSX.Element {
  const [typed, setAddress] = useState<string>();
  const address = typed ?? settings.robotAddress;
  const now = useNow();
  const { session } = launcher;
  const connect = (): void => {
    const rosbridge = address.trim() || '/rosbridge';
    setAddress(rosbridge);
    settings.save({ rosbridge });
    void launcher.launch({ rosbridge });
  };
  return (
    <Card title="Robot">
      <p class="hint">
        Only for a study with a robot, whose ROS nodes can then drive the stage.
        {isServed && ' With no ROS, leave this empty and use opal send.'}
      </p>
      <form class="row" onSubmit={submitting(connect)}>
        <label class="field grow">
          rosbridge address
          <input
            value={address}
            required={!isServed}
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
            {[linkCheck(session), commandCheck(session, now)].map(({ label, level, text, fix }) => (
              <p key={label}>
                <CheckMark level={level} /> {text} {fix && <span class="hint">{fix}</span>}
              </p>
            ))}
          </div>
          <Button onClick={() => kiosk.showStage()}>Open the stage</Button>
        </div>
      )}
    </Card>
  );
}
