import { render } from 'preact';
import type { App } from '../app.ts';
import type { Kiosk } from '../kiosk/kiosk.ts';
import { savedPin } from '../saved.ts';
import { PinPrompt } from './pin-prompt.tsx';
import './screen.css';
import { StartScreen } from './start-screen.tsx';

/** Shows the start screen, behind the PIN if there is one and a child may be holding the tablet. */
export function openAdultScreen(app: App, kiosk: Kiosk, needsPin: boolean): void {
  const root = document.querySelector('#screen') as HTMLElement;
  const open = (): void => {
    app.setCovered(true);
    render(<StartScreen app={app} kiosk={kiosk} />, root);
  };
  const pin = savedPin.read();
  if (needsPin && pin) {
    app.setCovered(false);
    render(<PinPrompt pin={pin} onPass={open} onCancel={() => render(null, root)} />, root);
  } else open();
}
