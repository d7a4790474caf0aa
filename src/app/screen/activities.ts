import { DEMO_PARTICIPANT } from '../../journal/records.ts';
import { opalCommand } from '../../messages/parse-command.ts';
import { savedPin } from '../saved.ts';
import type { Parameters } from '../settings.ts';
import type { ScreenProps } from './shared.tsx';

/** What the start screen's buttons start. */

const GOODBYE_MS = 4000;

const toy = (name: string, x: number, y: number, audioFile = '', scale = 100) =>
  opalCommand('LOAD_OBJECT', { name, position: [x, y, 0], scale: [scale, scale, 100], audioFile });

const FREE_PLAY = [
  opalCommand('LOAD_OBJECT', { name: 'playground', tag: 'Background' }),
  toy('dragon', -330, -190, 'wakeup'),
  toy('cat', 370, -220, 'chimes'),
  toy('bird1', 60, 230, 'wakeup'),
  toy('ball', -50, -270, 'chimes', 85),
  toy('ball1', 130, -230, 'chimes', 70),
  toy('ball2', 550, -290, 'chimes', 60),
];

const BOOK = [opalCommand('STORY_SELECTION', 'toucans-day'), opalCommand('STORY_SHOW_BUTTONS')];

/** Starts a session, and shows the stage unless something is wrong that the adult should read first. */
export async function launch({ app, kiosk }: ScreenProps, parameters: Parameters): Promise<void> {
  // Uncovered first, as a game that starts behind this screen would begin paused.
  kiosk.showStage();
  const session = await app.launch(parameters);
  if (session === app.session && app.alerts.all.some(({ key }) => /^(node|link) /.test(key))) app.setCovered(true);
}

/** Comes back to this screen after the goodbye, unless a PIN says that a child may be holding the tablet. */
export async function playDemo(props: ScreenProps): Promise<void> {
  const { app } = props;
  await launch(props, { participant: DEMO_PARTICIPANT, rosbridge: '' });
  const demo = app.session;
  const comeBack = (): unknown => demo === app.session && !savedPin.read() && app.setCovered(true);
  demo?.changed.listen(() => demo.hasPlayedOut && setTimeout(comeBack, GOODBYE_MS));
}

async function show(props: ScreenProps, commands: ReturnType<typeof opalCommand>[]): Promise<void> {
  await launch(props, { rosbridge: '', nodes: '' });
  for (const command of commands) props.app.session?.tablet.command(command);
}

export const playFreely = (props: ScreenProps): Promise<void> => show(props, FREE_PLAY);
export const readBook = (props: ScreenProps): Promise<void> => show(props, BOOK);
