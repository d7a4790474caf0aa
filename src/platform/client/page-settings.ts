import { isDemo } from '../../core/journal/records.ts';
import { FLAG } from '../../core/util/shapes.ts';
import { Signal } from '../../core/util/signal.ts';
import { FIRST_START_OPTION } from '../nodes/first-start.ts';
import { PLAYED_BY_OPTION } from '../nodes/plan-step.ts';
import type { Names } from '../study/names.ts';
import type { TabletReport } from '../study/study-api.ts';
import { SUPPORT_NAMES } from '../study/supports.ts';
import { DEVICE, lastLaunch, lastParticipant, savedNameOwner, savedSettings } from './saved.ts';
import { SceneMemory } from './scene-memory.ts';
import { opensStage, type Parameters, readSettings, type Settings } from './settings.ts';
import { Stored } from './stored.ts';

/** The parameters that say what to run, as opposed to how. */
const LAUNCH_KEYS = ['rosbridge', 'nodes', 'activity', 'participant', 'session', 'resume'];
const savedUsesRobot = new Stored('uses-robot', 1, FLAG);
const NAME_SETTINGS = { 'robot.child_name': 'child-name', 'robot.guardian_name': 'guardian-name' };
/** These belong to one child's session, and must not linger into the next. */
const ONE_SESSION_KEYS = [
  'speed',
  'level',
  FIRST_START_OPTION,
  PLAYED_BY_OPTION,
  ...SUPPORT_NAMES,
  ...Object.keys(NAME_SETTINGS),
];

function namesIn(parameters: Parameters = {}): Names {
  const given = Object.entries(NAME_SETTINGS).map(([key, placeholder]) => [placeholder, parameters[key]?.trim()]);
  return Object.fromEntries(given.filter(([, name]) => name));
}

/** A tablet's settings: those of the content's opal_config.txt, under the saved ones, under those of the URL. */
export class PageSettings {
  readonly changed = new Signal();
  /** The names of the nodes and activities that the server adds to the built-in ones. */
  ownNodes: readonly string[] = [];
  ownActivities: readonly string[] = [];
  readonly #fromContent: () => Parameters;
  #fromUrl: Parameters;

  constructor(fromUrl: Parameters, fromContent: () => Parameters) {
    this.#fromUrl = fromUrl;
    this.#fromContent = fromContent;
  }

  get fromUrl(): Parameters {
    return this.#fromUrl;
  }

  get parameters(): Parameters {
    return { ...this.#fromContent(), ...savedSettings.read(), ...this.#fromUrl };
  }

  /** The robot's address, also while something that needs no robot is running. */
  get robotAddress(): string {
    return this.parameters.rosbridge || savedSettings.read()?.rosbridge || this.#fromContent().rosbridge || '';
  }

  /** Whether the robot speaks in the sessions that the start screen starts. */
  get usesRobot(): boolean {
    return this.robotAddress !== '' && (savedUsesRobot.read() ?? lastLaunch.read()?.nodes === 'stories');
  }

  set usesRobot(isOn: boolean) {
    savedUsesRobot.write(isOn);
    this.changed.emit();
  }

  /** Called before a plan chooses one child's speaker, which would otherwise be taken for the tablet's usual one. */
  keepUsualSpeaker(): void {
    savedUsesRobot.write(savedUsesRobot.read() ?? this.usesRobot);
  }

  /** The `console` setting: a bridge for the console alone, or `off`. */
  get consoleAddress(): string {
    return this.parameters.console?.trim() ?? '';
  }

  read(parameters = this.parameters): { settings: Settings; problems: string[] } {
    const nameless = Object.entries(parameters).filter(([key]) => !(key in NAME_SETTINGS));
    return readSettings(Object.fromEntries(nameless), this.ownNodes, this.ownActivities);
  }

  /** What the console calls this tablet. */
  get tabletReport(): TabletReport {
    const name = this.parameters.name?.trim().slice(0, 200) || DEVICE;
    return { device: DEVICE, name, home: this.homeParticipant.slice(0, 200) };
  }

  /** The participant whose family has this tablet at home. Empty for none. */
  get homeParticipant(): string {
    return this.parameters.home?.trim() ?? '';
  }

  /** The names that the URL gives, and the saved ones if they are this participant's. */
  namesFor({ participant, session }: Settings): { given: Names; saved: Names } {
    const saved = namesIn(savedSettings.read());
    const isChild = !isDemo({ participant, session });
    if (Object.keys(saved).length > 0 && !savedNameOwner.read())
      savedNameOwner.write(lastParticipant.read() ?? (isChild ? participant : undefined));
    return { given: namesIn(this.#fromUrl), saved: !isChild || savedNameOwner.read() === participant ? saved : {} };
  }

  /** Opens on the start screen instead of running what the URL says. */
  dropLaunch(): void {
    this.setLaunch({});
    lastLaunch.write(undefined);
  }

  /** Remembers settings for this and later visits. They apply from the next launch. */
  save(changes: Parameters): void {
    savedSettings.write({ ...savedSettings.read(), ...changes });
    const others = Object.entries(this.#fromUrl).filter(([key]) => !(key in changes) || LAUNCH_KEYS.includes(key));
    this.#setUrl(Object.fromEntries(others));
    this.changed.emit();
  }

  /** Makes the URL say what runs, so that a reload comes back to it. */
  setLaunch(parameters: Parameters): void {
    const dropped = this.#fromUrl.participant ? [...LAUNCH_KEYS, ...ONE_SESSION_KEYS] : LAUNCH_KEYS;
    const activity =
      this.#fromUrl.activity ?? (this.#fromUrl.participant && this.read(this.#fromUrl).settings.activity);
    // The options of the last activity, such as its book, must not reach the next child's.
    const isStale = (key: string): boolean => dropped.includes(key) || key.startsWith(`${activity}.`);
    const kept = Object.entries(this.#fromUrl).filter(([key]) => !isStale(key));
    this.#setUrl({ ...Object.fromEntries(kept), ...parameters });
  }

  #setUrl(parameters: Parameters): void {
    this.#fromUrl = parameters;
    if (opensStage(parameters)) lastLaunch.write(parameters);
    const query = String(new URLSearchParams(parameters)).replace(/%2F|%2C|%3A/g, decodeURIComponent);
    history.replaceState(history.state, '', query ? `?${query}` : location.pathname);
  }
}

/** Removes the saved settings that are about one child: all of them, or only if they are this participant's. */
export function forgetSavedChild(participant?: string): void {
  const saved = { ...savedSettings.read() };
  const isTheirs = (owner: string | undefined): boolean => participant === undefined || owner === participant;
  if (isTheirs(saved.home)) delete saved.home;
  if (isTheirs(savedNameOwner.read() ?? lastParticipant.read())) {
    for (const key of Object.keys(NAME_SETTINGS)) delete saved[key];
    savedNameOwner.write(undefined);
  }
  savedSettings.write(saved);
  if (isTheirs(lastParticipant.read())) lastParticipant.write(undefined);
  if (isTheirs(lastLaunch.read()?.participant?.trim())) lastLaunch.write(undefined);
  SceneMemory.forget(participant);
}
