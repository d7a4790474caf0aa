import { render } from 'preact';
import { RosterCopy } from '../../platform/client/roster-copy.ts';
import { visitStudy } from '../../platform/sync/open-study.ts';
import '../../platform/ui/base.css';
import { type KeyframeObject, keyframe } from '../../core/stage/keyframe.ts';
import { fetchServerInfo, pair } from '../../platform/client/server.ts';
import './console.css';
import { Frame } from './frame.tsx';
import { PILOT_PARAMETER, PLAN_PAGE, visitTriedPilot } from './pilot/tried-pilot.ts';
import { Workspace } from './workspace.ts';

declare global {
  interface Window {
    /** For tests: what the mirror or the replay shows. */
    opalConsole: { scene(): KeyframeObject[]; framesDrawn(): number; isSettled(): boolean };
  }
}

async function start(): Promise<void> {
  pair('console');
  const server = await fetchServerInfo();
  const parameters = Object.fromEntries(new URLSearchParams(location.search));
  const study = await (PILOT_PARAMETER in parameters ? visitTriedPilot(server) : visitStudy(server.study));
  if (!study) return location.replace(PLAN_PAGE);
  const roster = new RosterCopy(study, server.role, 'console');
  const workspace = new Workspace(server, roster, parameters);
  const { screen } = workspace;
  window.opalConsole = {
    scene: () => keyframe(screen.showing.stage, screen.now()),
    framesDrawn: () => screen.view.framesDrawn,
    isSettled: () => screen.view.isSettled,
  };
  render(<Frame workspace={workspace} />, document.querySelector('#console') as HTMLElement);
}

void start();
