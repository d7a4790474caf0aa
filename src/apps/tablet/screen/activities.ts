import { USUAL_ACTIVITY } from '../../../activities/list.ts';
import { DEMO_PARTICIPANT } from '../../../core/journal/records.ts';
import type { Alerts } from '../../../platform/client/alerts.ts';
import type { PageSettings } from '../../../platform/client/page-settings.ts';
import { lastParticipant, savedPin } from '../../../platform/client/saved.ts';
import type { Parameters } from '../../../platform/client/settings.ts';
import { FIRST_START_OPTION } from '../../../platform/nodes/first-start.ts';
import { PLAYED_BY_OPTION } from '../../../platform/nodes/plan-step.ts';
import type { Launcher } from '../../../platform/runtime/launcher.ts';
import type { NextSession } from '../../../platform/study/next-session.ts';
import { whyOver } from '../../../platform/study/plan/next-in-plan.ts';
import { planCautions, type Speaking, speakingIn } from '../../../platform/study/plan/start-cautions.ts';
import type { Kiosk } from '../kiosk/kiosk.ts';
import type { StageCover } from '../stage-cover.ts';

const GOODBYE_MS = 4000;
const HELD_BACK_ALERT = 'link plan';

export const BUNDLED_BOOK = 'toucans-day';

interface ActivityParts {
  alerts: Alerts;
  cover: StageCover;
  kiosk: Kiosk;
  launcher: Launcher;
  settings: PageSettings;
}

/** What the start screen's buttons start. */
export class Activities {
  readonly #parts: ActivityParts;

  constructor(parts: ActivityParts) {
    this.#parts = parts;
  }

  /**
   * A child's session, with the speaker that the plan gives them, or else the one that the adult last chose.
   * With no `activity`, it goes on with any that was left unfinished.
   */
  playSession(
    participant: string,
    session: number,
    speaking?: Speaking,
    { activity: asked, ...more }: Parameters = {},
  ): Promise<void> {
    const { alerts, kiosk, launcher, settings } = this.#parts;
    const left = launcher.unfinishedActivity(participant, session);
    const activity = asked || left?.name || USUAL_ACTIVITY;
    lastParticipant.write(participant);
    kiosk.askForPersistence();
    alerts.set(HELD_BACK_ALERT, undefined);
    if (speaking) settings.keepUsualSpeaker();
    const usesRobot = speaking ? speaking.speaker === 'robot' : settings.usesRobot;
    // The page's manager runs a planned session in each condition alike, so that only the speaker differs.
    const mode: Parameters = usesRobot
      ? { rosbridge: settings.robotAddress, nodes: speaking ? `${activity},manager` : activity }
      : {
          rosbridge: '',
          ...(activity !== USUAL_ACTIVITY && { activity, ...(activity === left?.name && left.options) }),
        };
    const agreed = speaking?.isInstead && { [PLAYED_BY_OPTION]: speaking.speaker };
    return this.#launch({ participant, session: String(session), ...mode, ...agreed, ...more });
  }

  /**
   * The child has just pressed the home screen's green button, so the first story does not ask for another.
   * Nothing starts that the plan would ask an adult about.
   */
  async playAtHome(participant: string, next: NextSession): Promise<void> {
    const cautions = planCautions(next).map(({ text }) => text);
    const text = whyOver(participant, next.inPlan?.standing) ?? cautions.join(' ');
    if (text) this.#parts.alerts.set(HELD_BACK_ALERT, { text, tip: 'No session was started from the family screen.' });
    else await this.playSession(participant, next.nextSession, speakingIn(next), { [FIRST_START_OPTION]: 'off' });
  }

  /** Comes back to this screen after the goodbye, unless a PIN says that a child may be holding the tablet. */
  async playDemo(): Promise<void> {
    const { launcher, cover } = this.#parts;
    await this.#launch({ participant: DEMO_PARTICIPANT, rosbridge: '' });
    const demo = launcher.session;
    const comeBack = (): unknown => demo === launcher.session && !savedPin.read() && cover.set(true);
    demo?.changed.listen(() => demo.hasPlayedOut && setTimeout(comeBack, GOODBYE_MS));
  }

  playFreely(): Promise<void> {
    return this.#launch({ rosbridge: '', activity: 'free-play', 'free-play.minutes': '0' });
  }

  openBook(name: string, isReadAloud = false): Promise<void> {
    const options = { 'book.name': name, 'book.aloud': isReadAloud ? 'yes' : 'no', 'book.ends': 'never' };
    return this.#launch({ rosbridge: '', activity: 'book', ...options });
  }

  async preview(story: string, level: number, onlyFor?: readonly string[]): Promise<void> {
    const { alerts, cover, kiosk, launcher } = this.#parts;
    kiosk.showStage();
    const session = await launcher.preview(story, level, onlyFor);
    const returnWhenOver = (): void => {
      const isOver = session.game.state === 'END' || alerts.get('node stories') !== undefined;
      if (launcher.session === session && isOver) cover.set(true);
    };
    session.changed.listen(returnWhenOver);
    returnWhenOver();
  }

  /** Starts a session, and shows the stage unless something is wrong that the adult should read first. */
  async #launch(parameters: Parameters): Promise<void> {
    const { alerts, cover, kiosk, launcher } = this.#parts;
    // Uncovered first, as a game that starts behind this screen would begin paused.
    kiosk.showStage();
    const session = await launcher.launch(parameters);
    if (session === launcher.session && alerts.all.some(({ key }) => /^(node|link) /.test(key))) cover.set(true);
  }
}
