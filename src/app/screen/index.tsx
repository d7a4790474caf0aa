import { render } from 'preact';
import { savedPin } from '../../client/saved.ts';
import { PinPrompt } from './pin-prompt.tsx';
import type { StartScreenParts } from './start-screen.tsx';
import './screen.css';
import { StartScreen } from './start-screen.tsx';

/** Shows the start screen, behind the PIN if there is one and a child may be holding the tablet. */
export function openAdultScreen(parts: StartScreenParts, needsPin: boolean): void {
  const root = document.querySelector('#screen') as HTMLElement;
  const open = (): void => {
    parts.cover.set(true);
    render(<StartScreen {...parts} />, root);
  };
  const pin = savedPin.read();
  if (needsPin && pin) {
    parts.cover.set(false);
    render(<PinPrompt pin={pin} onPass={open} onCancel={() => render(null, root)} />, root);
  } else open();
}
