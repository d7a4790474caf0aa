import { USUAL_ACTIVITY } from '../../activities/list.ts';
import { isDemo } from '../../core/journal/records.ts';
import { withFilledCaption } from '../../core/stage/sidekick.ts';
import type { Stage } from '../../core/stage/state.ts';
import { Signal } from '../../core/util/signal.ts';
import type { PageSettings } from '../client/page-settings.ts';
import { lastLaunch } from '../client/saved.ts';
import { opensStage, type Parameters } from '../client/settings.ts';
import { canGoOn, type SavedSitting, SittingMemory } from '../client/sitting-memory.ts';
import { languagesOf, profileOf, supportCells } from '../study/child-profile.ts';
import { childrenNamed } from '../study/name-as-id.ts';
import { fillPlaceholders, type Names } from '../study/names.ts';
import { nearMatch } from '../study/near-match.ts';
import { planningOf } from '../study/plan/standing.ts';
import { SUPPORT_NAMES } from '../study/supports.ts';
import { previewNames, previewParameters } from './preview.ts';
import { Session } from './session.ts';
import type { SessionParts } from './session-parts.ts';
import type { Arrival } from './session-start.ts';

const IDLE: Parameters = {
  rosbridge: '',
  nodes: '',
  extra_nodes: '',
  book: '',
  telling: '',
  ...Object.fromEntries(SUPPORT_NAMES.map((name) => [name, ''])),
};
// Drawing a frame would hold up the storing of an answer, which the robot's reply waits for.
const ANSWER_HEAD_START_MS = 8;

/** Runs one session at a time, and keeps the view on its stage. */
export class Launcher {
  readonly launched = new Signal<Session>();
  /** Another session has begun, or this one has changed. */
  readonly changed = new Signal();
  session: Session | undefined;
  /** Whether the stage has been given something to run. On a first visit it has not. */
  isLaunched = false;
  /** How the page came to its present session. */
  arrival: Arrival = 'launch';
  readonly #parts: SessionParts;
  readonly #settings: PageSettings;
  readonly #show: (stage: Stage) => void;

  constructor(parts: SessionParts, settings: PageSettings, show: (stage: Stage) => void) {
    this.#parts = parts;
    this.#settings = settings;
    this.#show = show;
  }

  /** Runs what the page's URL asks for, from where an earlier page left it. */
  open(arrival: Arrival): Promise<Session> {
    const { fromUrl, parameters } = this.#settings;
    this.isLaunched = opensStage(fromUrl);
    if (this.isLaunched) lastLaunch.write(fromUrl);
    return this.#run(this.isLaunched ? parameters : { ...parameters, ...IDLE }, this.isLaunched ? arrival : 'launch');
  }

  /** Ends the session and starts another on an empty stage. */
  launch(parameters: Parameters): Promise<Session> {
    this.#settings.setLaunch(parameters);
    this.isLaunched = true;
    return this.#run(this.#settings.parameters, 'launch');
  }

  /** The activity that this session was left in, if it can go on. */
  unfinishedActivity(participant: string, session: number): SavedSitting['activity'] {
    const last = new SittingMemory(this.#parts.roster.study).find(participant, session);
    return last?.isOpened && canGoOn(last) ? last.activity : undefined;
  }

  /** Ends the session and plays one story, leaving no trace in the journal, the URL or what is saved. */
  preview(story: string, level: number, onlyFor?: readonly string[]): Promise<Session> {
    this.isLaunched = true;
    const names = previewNames(this.#parts.roster.roster, onlyFor);
    return this.#run({ ...this.#settings.parameters, ...previewParameters(story, level) }, 'launch', names);
  }

  async #run(parameters: Parameters, arrival: Arrival, namesOfPreview?: Names): Promise<Session> {
    // The URL wins over the child's row in the roster, and that over what the tablet has saved.
    const fromRoster = Object.entries(supportCells(this.#parts.roster.roster, parameters.participant?.trim() ?? ''));
    const supports = Object.fromEntries(fromRoster.filter(([name]) => !this.#settings.fromUrl[name]));
    const { settings, problems } = this.#settings.read({ ...parameters, ...supports });
    if (this.#parts.roster.roster.isSimulated && !isDemo(settings)) return this.#refuseInPilot(parameters);
    this.#parts.alerts.report('settings', problems.join('\n'), 'The default is used instead.');
    this.session?.giveWayTo(settings);
    const { given, saved } = this.#settings.namesFor(settings);
    const { profile, names } = profileOf(this.#parts.roster.roster, settings.participant, given, {
      ...saved,
      ...namesOfPreview,
    });
    const languages = languagesOf(this.#parts.roster.roster, settings.participant, settings.language);
    const mayFollowPlan = !isDemo(settings) && settings.activity === USUAL_ACTIVITY;
    const planning = mayFollowPlan ? planningOf(this.#parts.roster.roster, settings.participant) : undefined;
    const inPlan = planning && { planning, isOutsidePlan: Boolean(parameters.activity?.trim()) };
    const child = { ...profile, ...languages, ...inPlan, sessionLevel: settings.level, supports: settings.supports };
    const session = new Session(this.#parts, { settings, child, names, arrival });
    this.#warnOfRoster(session);
    this.session = session;
    this.arrival = arrival;
    this.#keepShowing(session);
    session.changed.listen(() => this.changed.emit());
    this.launched.emit(session);
    this.changed.emit();
    for (const problem of problems) session.tablet.log(problem);
    await session.started;
    this.changed.emit();
    return session;
  }

  /** A child's session could not be kept in a pilot's study, so the stage is left empty. */
  async #refuseInPilot(parameters: Parameters): Promise<Session> {
    const wasAsked = this.isLaunched;
    this.isLaunched = false;
    this.#settings.dropLaunch();
    const idle = await this.#run({ ...parameters, ...IDLE, activity: '', participant: '', session: '0' }, 'launch');
    const tip = 'This study is a simulated pilot, and takes no real records.';
    if (wasAsked) this.#parts.alerts.report('node pilot', 'The session was not started.', tip);
    return idle;
  }

  /** Warns of an id that is not on the roster. It may still play, but is more often a typing mistake. */
  #warnOfRoster({ settings }: Session): void {
    const { children, setup } = this.#parts.roster.roster;
    if (isDemo(settings) || children.has(settings.participant)) return;
    const similar =
      nearMatch(settings.participant, [...children.keys(), ...this.#parts.roster.lastVisits.keys()]) ??
      childrenNamed(settings.participant, { children })?.meant[0];
    if (!similar && setup.conditions.length === 0) return;
    const tip = similar
      ? `If you meant ${similar}, start their session instead.`
      : 'They play in no condition. Add them to the roster first if they are in the study.';
    this.#parts.alerts.report('session roster', `${settings.participant} is not on the roster.`, tip);
  }

  #keepShowing(session: Session): void {
    const show = (): void => {
      const { stage } = session.tablet;
      const caption = fillPlaceholders(stage.caption, session.names);
      if (session === this.session) this.#show(withFilledCaption(stage, caption));
    };
    session.tablet.done.listen(({ effects }) => {
      const isAnswer = effects.some((effect) => effect.kind === 'action' && effect.action.message !== '');
      if (isAnswer && session.hasGame) setTimeout(show, ANSWER_HEAD_START_MS);
      else show();
    });
    show();
  }
}
