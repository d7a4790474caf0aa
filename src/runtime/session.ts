import type { AudioOutput } from '../audio/output.ts';
import type { Bus, Envelope } from '../bus/bus.ts';
import { existsIn } from '../bus/dialect.ts';
import { Link } from '../bus/link.ts';
import type { Alerts } from '../client/alerts.ts';
import { BUILD } from '../client/build.ts';
import { DEVICE } from '../client/saved.ts';
import { SceneMemory } from '../client/scene-memory.ts';
import { withToken } from '../client/server.ts';
import { dialableUrl, type Settings } from '../client/settings.ts';
import type { Content } from '../content/files/content.ts';
import type { Journal } from '../journal/journal.ts';
import { isDemo } from '../journal/records.ts';
import type { OriginalStudy } from '../library/original-study.ts';
import type { Header } from '../messages/fields.ts';
import { CONSOLE_FRAME, isPageTopic } from '../messages/topics.ts';
import { limitLog } from '../nodes/kit/limit-log.ts';
import { isBuiltInNode } from '../nodes/registry.ts';
import { isPreview } from '../nodes/stories/preview-options.ts';
import { emptyStage } from '../stage/state.ts';
import type { Cancel, Clock } from '../util/clock.ts';
import { messageOf } from '../util/errors.ts';
import { Signal } from '../util/signal.ts';
import type { Pictures } from '../view/pictures.ts';
import { type GameWatch, NO_GAME, watchGame } from './game-watch.ts';
import { previewJournal } from './preview.ts';
import { Recording } from './recording.ts';
import { Tablet } from './tablet.ts';
import { NodeHost } from './workers/node-host.ts';

const FIRST_DIAL_TIMEOUT_MS = 800;
const FIRST_ECHO_TIMEOUT_MS = 200;
const END_SCREEN_MS = 3000;

/** What a session needs of the page. */
export interface SessionParts {
  bus: Bus;
  clock: Clock;
  audio: AudioOutput;
  pictures: Pictures;
  journal: Journal;
  alerts: Alerts;
  originalStudy: OriginalStudy;
  content(): Content;
}

/** All that lasts as long as one set of settings: the tablet, its recording, its link and its nodes. */
export class Session {
  /** The link, a node or the game has changed state, or a command has come. */
  readonly changed = new Signal();
  readonly settings: Settings;
  readonly tablet: Tablet;
  /** The page's, or for a preview one that keeps nothing. */
  readonly journal: Journal;
  readonly recording: Recording;
  readonly sceneMemory: SceneMemory;
  /** Settles when the first dial has had its chance and every node is running or has failed. */
  readonly started: Promise<void>;
  link: Link | undefined;
  nodes: NodeHost | undefined;
  game: GameWatch = NO_GAME;
  /** When the last command or touch came. */
  lastInput: number | undefined;
  readonly #parts: SessionParts;
  readonly #detach: Cancel[];
  #isStopped = false;

  /** With `recovers`, the scene and any demo go on from where an earlier page left them. */
  constructor(page: SessionParts, settings: Settings, recovers: boolean) {
    const parts = isPreview(settings) ? { ...page, journal: previewJournal(page.clock) } : page;
    const { bus, clock, audio, journal } = parts;
    const { participant, session, sidekick: mode } = settings;
    this.#parts = parts;
    this.journal = journal;
    this.settings = settings;
    this.sceneMemory = new SceneMemory(settings);
    const saved = recovers ? this.sceneMemory.restore() : undefined;
    const tablet = new Tablet(
      parts,
      settings,
      saved ? { ...saved.stage, sidekick: { ...saved.stage.sidekick, mode } } : emptyStage(mode),
    );
    for (const [topic, time] of saved?.heard ?? []) tablet.topics.heard.set(topic, time);
    this.tablet = tablet;
    const recorder = journal.begin({ participant, session, device: DEVICE, build: BUILD });
    this.recording = new Recording(recorder, tablet, bus, clock, ['any', 'sar'].includes(settings.profile));
    if (!recovers && isDemo(settings) && settings.nodes.includes('stories')) recorder.checkpoint(null);
    Object.assign(audio, { speed: settings.speed, voice: settings.voice });
    const remember = (): unknown => isPreview(settings) || this.sceneMemory.remember(tablet);
    this.#detach = [
      audio.cued.listen((cue) => tablet.cue(cue)),
      tablet.exited.listen(() => queueMicrotask(() => this.#exit())),
      tablet.published.listen(({ output }) => output === 'audio' && remember()),
      tablet.applied.listen(({ input }) => {
        remember();
        if (input.kind === 'command' || input.kind === 'touch') this.lastInput = input.time;
        if (input.kind === 'command') this.changed.emit();
      }),
      bus.observe((envelope) => this.#watchGame(envelope)),
    ];
    if (saved) remember();
    this.started = this.#start(saved?.speechOwed ?? 0);
  }

  get isGameRunning(): boolean {
    return this.game.state !== undefined && this.game.state !== 'END' && !this.#isStopped;
  }

  /** The game has ended, and nothing but a reload would start it again. */
  get hasPlayedOut(): boolean {
    return this.game.state === 'END' && this.settings.nodes.includes('manager') && !isPreview(this.settings);
  }

  stop(): void {
    if (this.#isStopped) return;
    this.#isStopped = true;
    const { audio, journal, alerts } = this.#parts;
    this.nodes?.stop();
    this.tablet.close();
    audio.stopAll();
    this.link?.close();
    this.recording.stop();
    this.sceneMemory.save();
    for (const detach of this.#detach) detach();
    for (const { key } of alerts.all) if (/^(link|node) /.test(key)) alerts.set(key, undefined);
    void journal.flush();
  }

  async #start(speechOwed: number): Promise<void> {
    // The link comes first, so that the nodes' first messages are not dropped as stale.
    await this.#connect();
    if (this.#isStopped) return;
    this.tablet.endLostSpeech(speechOwed);
    const { alerts } = this.#parts;
    const nodes = new NodeHost({ ...this.#parts, tablet: this.tablet, recording: this.recording }, this.settings);
    this.nodes = nodes;
    nodes.changed.listen((name) => {
      const { state, detail } = nodes.statuses.get(name) ?? {};
      const tip = 'Mend the cause, then start again. Nothing recorded so far is lost.';
      const text = `The ${name} node ${isBuiltInNode(name) ? 'cannot run' : 'has failed'}.\n${detail}`;
      alerts.report(`node ${name}`, state === 'failed' ? text : undefined, tip);
      this.changed.emit();
    });
    await nodes.started;
  }

  async #connect(): Promise<void> {
    const { rosbridge, ros, namespace } = this.settings;
    if (rosbridge === '') return;
    try {
      const url = withToken(new URL(dialableUrl(rosbridge, new URL(location.href)))).href;
      this.link = new Link(this.#parts.bus, url, {
        ros,
        namespace,
        package: this.settings.package,
        carries: (topic) => !isPageTopic(topic) && existsIn(this.settings, topic),
        admits: ({ message }) => (message as { header?: Header }).header?.frame_id !== CONSOLE_FRAME,
        onProblem: limitLog(this.#parts.clock, (text) => this.tablet.log(text)),
      });
      this.link.changed.listen((state) => {
        if (state !== 'closed' && this.lastInput)
          this.recording.add({ kind: 'log', text: `The link to ${rosbridge} is ${state}.` });
        this.changed.emit();
      });
      const isUp = await this.link.connected(FIRST_DIAL_TIMEOUT_MS);
      // A command sent the moment that `ready` settles must find the tablet subscribed.
      if (isUp) await this.link.listening(FIRST_ECHO_TIMEOUT_MS);
    } catch (error) {
      this.#parts.alerts.set('link address', { text: messageOf(error), tip: 'Change the rosbridge address.' });
    }
  }

  #watchGame(envelope: Envelope): void {
    const { state } = this.game;
    this.game = watchGame(this.game, envelope);
    if (this.game.state !== state) this.changed.emit();
  }

  #exit(): void {
    this.stop();
    // Most browsers refuse, and then the end screen stays.
    void this.#parts.journal.flush().then(() => setTimeout(() => window.close(), END_SCREEN_MS));
  }
}
