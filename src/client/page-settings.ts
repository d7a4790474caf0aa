import { Signal } from '../util/signal.ts';
import { lastLaunch, savedSettings } from './saved.ts';
import { opensStage, type Parameters, readSettings, type Settings } from './settings.ts';

/** The parameters that say what to run, as opposed to how. */
const LAUNCH_KEYS = ['rosbridge', 'nodes', 'participant', 'session', 'resume'];

/** A tablet's settings: those of the content's opal_config.txt, under the saved ones, under those of the URL. */
export class PageSettings {
  readonly changed = new Signal();
  /** The names of the nodes that the server adds to the built-in ones. */
  ownNodes: readonly string[] = [];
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

  /** The `console` setting: a bridge for the console alone, or `off`. */
  get consoleAddress(): string {
    return this.parameters.console?.trim() ?? '';
  }

  read(parameters = this.parameters): { settings: Settings; problems: string[] } {
    return readSettings(parameters, this.ownNodes);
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
    const kept = Object.entries(this.#fromUrl).filter(([key]) => !LAUNCH_KEYS.includes(key));
    this.#setUrl({ ...Object.fromEntries(kept), ...parameters });
  }

  #setUrl(parameters: Parameters): void {
    this.#fromUrl = parameters;
    if (opensStage(parameters)) lastLaunch.write(parameters);
    const query = String(new URLSearchParams(parameters)).replace(/%2F|%2C|%3A/g, decodeURIComponent);
    history.replaceState(history.state, '', query ? `?${query}` : location.pathname);
  }
}
