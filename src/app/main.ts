import { Bus } from '../bus/bus.ts';
import { App } from './app.ts';
import './base.css';
import './page.css';
import { Kiosk } from './kiosk/kiosk.ts';
import { createPageApi } from './page-api.ts';
import { lastLaunch } from './saved.ts';
import { pair } from './server.ts';
import { opensStage, type Parameters } from './settings.ts';

function urlParameters(): Parameters {
  const given = Object.fromEntries(new URLSearchParams(location.search));
  // The installed app starts at `?resume`, and goes back to what it last ran.
  return 'resume' in given && !opensStage(given) ? (lastLaunch.read() ?? {}) : given;
}

async function start(bus: Bus): Promise<App> {
  pair();
  const isResumed = new URLSearchParams(location.search).has('resume');
  const app = new App(bus, document.querySelector('#stage') as HTMLElement, urlParameters());
  const kiosk = new Kiosk(app);
  await app.start();
  await kiosk.start(isResumed);
  // On a timer, as the stage is ready without them.
  setTimeout(() => import('./data/index.ts').then(({ keeperOf }) => keeperOf(app)));
  setTimeout(() => import('./remote/index.ts').then(({ welcomeConsoles }) => welcomeConsoles(app)));
  return app;
}

const bus = new Bus();
window.opal = createPageApi(bus, start(bus));
