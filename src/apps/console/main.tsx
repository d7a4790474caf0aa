import { render } from 'preact';
import { RosterCopy } from '../../platform/client/roster-copy.ts';
import { visitStudy } from '../../platform/sync/open-study.ts';
import '../../platform/ui/base.css';
import { type KeyframeObject, keyframe } from '../../core/stage/keyframe.ts';
import { fetchServerInfo, pair } from '../../platform/client/server.ts';
import './console.css';
import { Frame } from './frame.tsx';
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
  const study = await visitStudy(server.study);
  const roster = new RosterCopy(study, server.role, 'console');
  const workspace = new Workspace(server, roster, Object.fromEntries(new URLSearchParams(location.search)));
  const { screen } = workspace;
  window.opalConsole = {
    scene: () => keyframe(screen.showing.stage, screen.now()),
    framesDrawn: () => screen.view.framesDrawn,
    isSettled: () => screen.view.isSettled,
  };
  render(<Frame workspace={workspace} />, document.querySelector('#console') as HTMLElement);
}

void start();
