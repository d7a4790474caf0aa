import type { App } from '../app.ts';
import { Remote } from './remote.ts';
import { consoleSetting } from './status.ts';

/** Lets consoles find, watch and control this tablet, unless its `console` setting is `off`. */
export function welcomeConsoles(app: App): Remote | undefined {
  return consoleSetting(app).toLowerCase() === 'off' ? undefined : new Remote(app);
}
