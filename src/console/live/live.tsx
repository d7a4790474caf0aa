import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import type { Desk } from '../desk.ts';
import { Mirror } from '../stage/mirror.tsx';
import { GameControls } from './game-controls.tsx';
import { Mover } from './mover.tsx';
import { NoTablet } from './no-tablet.tsx';
import { type PanelProps, Panels } from './panels.tsx';
import { Markers, RobotLine } from './remarks.tsx';
import { TabletBar, TabletNotices } from './tablet-bar.tsx';

/** Says why the mirror is not what the child sees, when it is not. */
function Veil({ desk, tablet }: PanelProps): JSX.Element | null {
  const veil = (text: string, button?: JSX.Element): JSX.Element => (
    <div class="veil">
      <p>{text}</p>
      {button}
    </div>
  );
  if (desk.link?.state !== 'connected') return veil('The console has lost its link. The tablet goes on without it.');
  if (!desk.fleet.isChosenPresent) return veil(`${tablet.name} is out of reach. This is the last that it showed.`);
  if (tablet.screen === 'hidden') return veil('The tablet is asleep, or another app is in front.');
  if (tablet.screen !== 'covered') return null;
  return veil(
    'The tablet is on its start screen.',
    <button type="button" class="button" onClick={() => desk.control('uncover', {})}>
      Show the stage
    </button>,
  );
}

export function Live({ desk }: { desk: Desk }): JSX.Element {
  const { fleet, screen } = desk;
  useEffect(() => fleet.keepCalling(), [fleet]);
  if (!fleet.chosen) return <NoTablet desk={desk} />;
  const props = { desk, tablet: fleet.chosen };
  return (
    <main class="split">
      <div class="column">
        <TabletBar {...props} />
        <TabletNotices {...props} />
        <Mirror screen={screen} source={fleet.watch}>
          <Mover desk={desk} />
          <Veil {...props} />
        </Mirror>
        <section class="card controls" aria-label="Controls">
          <GameControls {...props} />
          <div class="remarks">
            <RobotLine desk={desk} />
            <Markers desk={desk} />
          </div>
        </section>
      </div>
      <Panels {...props} />
    </main>
  );
}
