import { type JSX, render } from 'preact';
import { savedPin } from '../../../platform/client/saved.ts';
import type { ScreenRequest } from '../kiosk/kiosk.ts';
import { Activities } from './activities.ts';
import { HomeScreen } from './home-screen.tsx';
import { PinPrompt } from './pin-prompt.tsx';
import { StartScreen, type StartScreenParts } from './start-screen.tsx';
import './screen.css';

/** Shows the family's screen, or the start screen, behind the PIN if there is one and a child may be holding the tablet. */
export function openScreen(parts: StartScreenParts, request: ScreenRequest): void {
  const { alerts, cover, kiosk, launcher, settings, sync } = parts;
  const root = document.querySelector('#screen') as HTMLElement;
  const show = (screen: JSX.Element): void => {
    cover.set(true);
    render(screen, root);
  };
  const showStart = (): void => show(<StartScreen {...parts} onHome={showHome} />);
  const askForPin = (onCancel: () => void): void => {
    const pin = savedPin.read();
    if (!pin) {
      showStart();
      return;
    }
    cover.prompt();
    render(<PinPrompt cover={cover} pin={pin} onPass={showStart} onCancel={onCancel} />, root);
  };
  function showHome(): void {
    const activities = new Activities({ alerts, cover, kiosk, launcher, settings });
    const props = {
      participant: settings.homeParticipant,
      library: parts.library,
      settings,
      sync,
      cover,
      alerts,
      activities,
    };
    show(<HomeScreen {...props} onAdult={() => askForPin(showHome)} />);
  }
  if (request === 'home') showHome();
  else if (request === 'with pin') askForPin(() => cover.set(false));
  else showStart();
}
