import type { Bus, Envelope } from '../../core/bus/bus.ts';
import type { Link } from '../../core/bus/link.ts';
import type { Journal } from '../../core/journal/journal.ts';
import { isDemo } from '../../core/journal/records.ts';
import { GAME_STATE, STORYTELLING } from '../../core/messages/constants.ts';
import { opalCommand } from '../../core/messages/parse-command.ts';
import { GAME_TOPICS, STAGE_LOOK } from '../../core/messages/topics.ts';
import { emptyStage, isBare } from '../../core/stage/state.ts';
import type { Cancel, Clock } from '../../core/util/clock.ts';
import { messageOf } from '../../core/util/errors.ts';
import { Signal } from '../../core/util/signal.ts';
import type { Content } from '../../formats/files/content.ts';
import { ENGLISH } from '../../formats/language-tag.ts';
import { isBuiltInNode } from '../../ros-nodes/registry.ts';
import type { AudioOutput } from '../audio/output.ts';
import type { Alerts } from '../client/alerts.ts';
import type { RosterCopy } from '../client/roster-copy.ts';
import { SceneMemory } from '../client/scene-memory.ts';
import type { Settings } from '../client/settings.ts';
import { SittingMemory } from '../client/sitting-memory.ts';
import type { OriginalStudy } from '../library/original-study.ts';
import { limitLog } from '../nodes/limit-log.ts';
import { isPreview } from '../nodes/preview-options.ts';
import type { ChildProfile } from '../study/child-profile.ts';
import type { Names } from '../study/names.ts';
import { describeSupports } from '../study/supports.ts';
import type { Pictures } from '../view/pictures.ts';
import type { PointerReport } from '../view/pointers.ts';
import { type GameWatch, NO_GAME, watchGame } from './game-watch.ts';
import { alertOnTypes } from './link-types.ts';
import { withOpeningLook } from './opening-look.ts';
import { previewJournal } from './preview.ts';
import { Recording } from './recording.ts';
import { dialRobot, interruptRobot, pauseController } from './robot-link.ts';
import { decideStart, recordedSettings, type SessionPlan } from './session-start.ts';
import { Sitting, type SittingParts } from './sitting.ts';
import { Tablet } from './tablet.ts';
import { NodeHost } from './workers/node-host.ts';

const FIRST_DIAL_TIMEOUT_MS = 800;
const FIRST_ECHO_TIMEOUT_MS = 200;
const END_SCREEN_MS = 3000;
const NO_SITTINGS = { find: () => undefined, save: () => undefined, highestRunNumber: () => 0 };

/** What a session needs of the page. */
export interface SessionParts {
  bus: Bus;
  clock: Clock;
  audio: AudioOutput;
  pictures: Pictures;
  journal: Journal;
  alerts: Alerts;
  originalStudy: OriginalStudy;
  roster: RosterCopy;
  content(): Content;
  screenHeight(): number;
}

/** All that lasts as long as one set of settings: the tablet, its recording, its link and its nodes. */
export class Session {
  /** The link, a node or the game has changed state, or a command has come. */
  readonly changed = new Signal();
  readonly settings: Settings;
  readonly child: ChildProfile;
  /** To be spoken and shown, and never recorded. */
  readonly names: Names;
  readonly tablet: Tablet;
  readonly sitting: Sitting;
  /** The page's, or for a preview one that keeps nothing. */
  readonly journal: Journal;
  readonly recording: Recording;
  readonly sceneMemory: SceneMemory;
  /** Settles when the first dial has had its chance and every node is running or has failed. */
  readonly started: Promise<void>;
  link: Link | undefined;
  nodes: NodeHost | undefined;
  game: GameWatch = NO_GAME;
  /** When the last command or touch came, by `steadyNow`. */
  lastInput: number | undefined;
  readonly #parts: SessionParts;
  readonly #detach: Cancel[];
  #helpedTouch: ((report: PointerReport) => void) | undefined;
  #isStopped = false;
  readonly #cameBackAfterEnd: boolean;

  constructor(page: SessionParts, plan: SessionPlan) {
    const { settings, names } = plan;
    const leavesNoTrace = isPreview(settings);
    const parts = leavesNoTrace ? { ...page, journal: previewJournal(page.clock) } : page;
    const { bus, clock, audio, journal, roster } = parts;
    const memory = leavesNoTrace ? NO_SITTINGS : new SittingMemory(roster.study);
    this.#parts = parts;
    this.journal = journal;
    this.settings = settings;
    this.names = names;
    this.sceneMemory = new SceneMemory(settings);
    const { sitting, scene, isOver, isRepeat } = decideStart(
      plan,
      memory,
      this.sceneMemory,
      roster.lastVisits.get(settings.participant),
    );
    // A page may be reloaded many times while a robot is set up, and those visits are all one sitting.
    if (!sitting.isOpened && !isOver && !isDemo(settings)) memory.save(sitting);
    this.child = { ...plan.child, condition: sitting.condition, phase: sitting.phase };
    this.#cameBackAfterEnd = isOver;
    if (isOver) this.game = { ...NO_GAME, state: 'END' };
    const { sidekick: mode, stage: rules } = settings;
    const opening = scene
      ? { ...scene.stage, rules, sidekick: { ...scene.stage.sidekick, mode } }
      : { ...emptyStage(mode, rules), exited: isOver };
    let recordedStage = withOpeningLook(opening, settings, parts.screenHeight());
    const tablet = new Tablet(parts, settings, recordedStage);
    for (const [topic, time] of scene?.heard ?? []) tablet.topics.heard.set(topic, time);
    this.tablet = tablet;
    const digestContent = async () => (await import('../../formats/files/digest.ts')).digestOf(parts.content());
    this.sitting = new Sitting(
      { journal, memory, facts: () => this.#facts(), digestContent, stage: () => recordedStage },
      sitting,
      settings.seed,
    );
    const hearsGame = ['any', 'sar'].includes(settings.profile);
    this.recording = new Recording(this.sitting, tablet, bus, clock, {
      hearsGame,
      isScripted: this.hasGame,
      names,
      supports: describeSupports(settings.supports, this.hasGame),
    });
    if ((isRepeat || (plan.arrival === 'launch' && isDemo(settings))) && this.hasGame) this.sitting.checkpoint(null);
    if (isRepeat && plan.arrival === 'visit')
      parts.alerts.report(
        'session repeat',
        `Session ${settings.session} of ${settings.participant} had ended already.`,
        'This is recorded as a second sitting.',
      );
    audio.speed = settings.speed;
    audio.voice = settings.voice;
    audio.names = names;
    audio.rate = settings.supports.speech_rate;
    audio.showsCaptions = settings.supports.captions;
    audio.isQuestionOpen = () => tablet.stage.touchEnabled && tablet.stage.objects.some(({ isCorrect }) => isCorrect);
    const remember = (): unknown => leavesNoTrace || this.sceneMemory.remember(tablet);
    this.#detach = [
      audio.cued.listen((cue) => tablet.cue(cue)),
      bus.subscribe(STAGE_LOOK, ({ data }) => tablet.changeLook(JSON.parse(data))),
      this.sitting.changed.listen(() => this.changed.emit()),
      tablet.exited.listen(() => queueMicrotask(() => this.#exit())),
      tablet.published.listen(({ output }) => output === 'audio' && remember()),
      tablet.done.listen(remember),
      tablet.applied.listen(({ input, stage }) => {
        recordedStage = stage;
        if (input.kind === 'command' || input.kind === 'touch') this.lastInput = input.time;
        if (input.kind === 'command') this.changed.emit();
      }),
      bus.observe((envelope) => this.#watchGame(envelope)),
    ];
    if (scene) remember();
    if (settings.book && !isOver && isBare(tablet.stage)) this.#openBook();
    this.started = this.#start(scene?.speechOwed ?? 0);
  }

  /** The story game runs in this page. */
  get hasGame(): boolean {
    return this.settings.nodes.includes('stories') && !this.#cameBackAfterEnd;
  }

  get isGameRunning(): boolean {
    return this.game.state !== undefined && this.game.state !== 'END' && !this.#isStopped && !this.sitting.ending;
  }

  /** It has ended, and no controller is going to play on. */
  get hasPlayedOut(): boolean {
    const { nodes, rosbridge } = this.settings;
    return (
      this.sitting.ending !== undefined && (nodes.includes('manager') || rosbridge === '') && !isPreview(this.settings)
    );
  }

  touch(report: PointerReport): void {
    if (this.#helpedTouch) this.#helpedTouch(report);
    else this.tablet.touch(report);
  }

  /** Ends it at once and calmly, as for a child who is upset. The stage then takes no more commands. */
  stopNow(): void {
    if (this.#isStopped || this.tablet.stage.exited) return;
    const { bus, audio } = this.#parts;
    const wasPlaying = this.game.state !== undefined && this.game.state !== 'END';
    this.nodes?.stop();
    audio.stopAll();
    this.tablet.replaceStage({ ...emptyStage(), exited: true });
    this.sitting.checkpoint(null);
    this.sitting.close('stopped', 'the adult stopped it at once');
    this.tablet.close();
    if (this.link) interruptRobot(bus);
    // END would let a controller on ROS finish its story, and PAUSE silences it now.
    if (this.link && !this.hasGame) pauseController(bus);
    if (this.hasGame && wasPlaying)
      bus.publish(GAME_TOPICS.state, { game: STORYTELLING, state: GAME_STATE.END, performance: '{}' });
    this.recording.stop();
  }

  /** The adult has turned to another session. The story game can be taken up again, but nothing else can. */
  giveWayTo(next: Settings): void {
    const isSame = next.participant === this.settings.participant && next.session === this.settings.session;
    if (this.sitting.isOpen && !this.hasGame && !isSame) this.sitting.close('stopped', 'another session was started');
    this.stop();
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
    this.sitting.leave();
    this.sceneMemory.save();
    for (const detach of this.#detach) detach();
    for (const { key } of alerts.all) if (/^(link|node|session) /.test(key)) alerts.set(key, undefined);
    void journal.flush();
  }

  /** As a command, so that it is recorded and replayed as one, and before any that a controller sends. */
  #openBook(): void {
    const stopListening = this.tablet.applied.listen(({ input, refusal }) => {
      if (input.kind !== 'command') return;
      stopListening();
      const text = refusal && `The setting book opens nothing: ${this.tablet.bookProblem ?? `${refusal.cause}.`}`;
      this.#parts.alerts.report('session book', text, 'Name a book that is in the content, then start again.');
    });
    this.tablet.command(opalCommand('STORY_SELECTION', this.settings.book));
  }

  async #start(speechOwed: number): Promise<void> {
    // The link comes first, so that the nodes' first messages are not dropped as stale.
    await Promise.all([this.#connect(), this.settings.nodes.includes('reader') && this.#sharePages(), this.#support()]);
    if (this.#isStopped) return;
    this.tablet.endLostSpeech(speechOwed);
    const { alerts } = this.#parts;
    const { tablet, recording, sitting, child } = this;
    // Nothing that would play the session again is started on its end screen.
    const names = this.settings.nodes.filter(
      (name) => !this.#cameBackAfterEnd || (isBuiltInNode(name) && name !== 'stories' && name !== 'manager'),
    );
    const nodes = new NodeHost(
      { ...this.#parts, tablet, recording, sitting },
      { ...this.settings, nodes: names, seed: sitting.seed },
      child,
    );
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

  async #support(): Promise<void> {
    const { settings, tablet, recording, child } = this;
    if (describeSupports(settings.supports, false) === '' && settings.telling !== 'book') return;
    try {
      const { giveSupports } = await import('./supports/index.ts');
      if (this.#isStopped) return;
      const given = giveSupports({ ...this.#parts, settings, tablet, recording, child, hasGame: this.hasGame });
      this.#helpedTouch = given.touch;
      this.#detach.push(given.stop);
    } catch (error) {
      this.#parts.alerts.report(
        'session supports',
        `This child’s supports are not on: ${messageOf(error)}`,
        'Reload the page.',
      );
    }
  }

  async #sharePages(): Promise<void> {
    try {
      const { sharePages } = await import('./shown-page.ts');
      if (!this.#isStopped) this.#detach.push(sharePages(this.#parts, this.tablet));
    } catch (error) {
      this.#parts.alerts.report(
        'session reader',
        `Books cannot be read aloud: ${messageOf(error)}`,
        'Reload the page.',
      );
    }
  }

  async #connect(): Promise<void> {
    const { rosbridge } = this.settings;
    if (rosbridge === '') return;
    try {
      const { bus, clock, roster } = this.#parts;
      this.link = dialRobot(
        bus,
        this.settings,
        roster.study,
        limitLog(clock, (text) => this.tablet.log(text)),
      );
      alertOnTypes(this.link, this.settings, this.#parts.alerts);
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

  #facts(): ReturnType<SittingParts['facts']> {
    const { study, roster } = this.#parts.roster;
    const { speed } = this.settings;
    const supports = describeSupports(this.settings.supports, this.hasGame);
    const controller = this.hasGame ? 'game' : 'other';
    return {
      study: study.id,
      studyName: roster.plan.name,
      controller,
      speed,
      voice: this.#parts.audio.voiceName(this.child.language === ENGLISH ? undefined : this.child.language),
      ...(supports && { supports }),
      settings: recordedSettings(this.settings),
    };
  }

  #watchGame(envelope: Envelope): void {
    // After a reload onto the end screen, a controller that plays again gets the stage back.
    if (this.#cameBackAfterEnd && this.tablet.stage.exited && this.tablet.topics.isCommand(envelope.topic))
      this.tablet.replaceStage(
        withOpeningLook(
          emptyStage(this.settings.sidekick, this.settings.stage),
          this.settings,
          this.#parts.screenHeight(),
        ),
      );
    const { state } = this.game;
    this.game = watchGame(this.game, envelope);
    if (this.game.state !== state) this.changed.emit();
  }

  #exit(): void {
    if (this.sitting.isOpen) this.sitting.close(this.isGameRunning ? 'stopped' : 'finished', 'EXIT was sent');
    this.stop();
    // Most browsers refuse, and then the end screen stays.
    void this.#parts.journal.flush().then(() => setTimeout(() => window.close(), END_SCREEN_MS));
  }
}
