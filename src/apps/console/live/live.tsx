import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { Button } from '../../../platform/ui/widgets.tsx';
import { Mirror } from '../stage/mirror.tsx';
import type { Workspace } from '../workspace.ts';
import { ChildPlacePanel } from './child-place.tsx';
import { GameControls } from './game-controls.tsx';
import { Mover } from './mover.tsx';
import { NoTablet } from './no-tablet.tsx';
import type { PanelProps } from './panel-props.ts';
import { Panels } from './panels.tsx';
import { LeftNotes, Markers, Note, RobotLine } from './remarks.tsx';
import { TabletBar, TabletNotices } from './tablet-bar.tsx';

/** Says why the mirror is not what the child sees, when it is not. */
function Veil({ workspace, tablet }: PanelProps): JSX.Element | null {
  const veil = (text: string, button?: JSX.Element): JSX.Element => (
    <div class="veil">
      <p>{text}</p>
      {button}
    </div>
  );
  if (workspace.link?.state !== 'connected')
    return veil('The console has lost its link. The tablet goes on without it.');
  if (!workspace.fleet.isChosenPresent) return veil(`${tablet.name} is out of reach. This is the last that it showed.`);
  if (tablet.screen === 'hidden') return veil('The tablet is asleep, or another app is in front.');
  if (tablet.screen !== 'covered') return null;
  return veil(
    'The tablet is on its start screen.',
    <Button onClick={() => workspace.control('uncover', {})}>Show the stage</Button>,
  );
}

export function Live({ workspace }: { workspace: Workspace }): JSX.Element {
  const { fleet, screen } = workspace;
  useEffect(() => fleet.keepCalling(), [fleet]);
  if (!fleet.chosen) return <NoTablet workspace={workspace} />;
  const props = { workspace, tablet: fleet.chosen };
  return (
    <main class="split">
      <div class="column">
        <TabletBar {...props} />
        <TabletNotices {...props} />
        <Mirror screen={screen} source={fleet.watch}>
          <Mover workspace={workspace} />
          <Veil {...props} />
        </Mirror>
        <section class="card controls" aria-label="Controls">
          <GameControls {...props} />
          <div class="remarks">
            <Note {...props} />
            <RobotLine {...props} />
            <Markers {...props} />
          </div>
          <LeftNotes {...props} />
        </section>
      </div>
      <div class="column">
        <ChildPlacePanel {...props} />
        <Panels {...props} />
      </div>
    </main>
  );
}
