import { render } from 'preact';
import '../app/base.css';
import { fetchServerInfo, pair } from '../app/server.ts';
import { type KeyframeObject, keyframe } from '../stage/keyframe.ts';
import './console.css';
import { Desk } from './desk.ts';
import { Frame } from './frame.tsx';

declare global {
  interface Window {
    /** For tests: what the mirror or the replay shows. */
    opalConsole: { scene(): KeyframeObject[]; framesDrawn(): number; isSettled(): boolean };
  }
}

async function start(): Promise<void> {
  pair();
  const desk = new Desk(await fetchServerInfo(), Object.fromEntries(new URLSearchParams(location.search)));
  const { screen } = desk;
  window.opalConsole = {
    scene: () => keyframe(screen.showing.stage, screen.now()),
    framesDrawn: () => screen.view.framesDrawn,
    isSettled: () => screen.view.isSettled,
  };
  render(<Frame desk={desk} />, document.querySelector('#console') as HTMLElement);
}

void start();
