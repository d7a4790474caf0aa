import type { Link } from '../../core/bus/link.ts';
import type { Journal } from '../../core/journal/journal.ts';
import { isDemo } from '../../core/journal/records.ts';
import { closingOf, type EndEvent, nextStep, type SessionStep } from '../../core/journal/session-step.ts';
import { GAME_STATE, STORYTELLING } from '../../core/messages/constants.ts';
import { GAME_TOPICS, STAGE_LOOK } from '../../core/messages/topics.ts';
import { emptyStage, isBare } from '../../core/stage/state.ts';
import type { Cancel } from '../../core/util/clock.ts';
import { Signal } from '../../core/util/signal.ts';
import { isBuiltInNode } from '../../ros-nodes/registry.ts';
import { SceneMemory } from '../client/scene-memory.ts';
import type { Settings } from '../client/settings.ts';
import { SittingMemory } from '../client/sitting-memory.ts';
import { isPreview } from '../nodes/preview-options.ts';
import type { ChildProfile } from '../study/child-profile.ts';
import type { Names } from '../study/names.ts';
import { describeSupports } from '../study/supports.ts';
import type { PointerReport } from '../view/pointers.ts';
import { AssentWatch } from './assent-watch.ts';
import { type GameWatch, GameWatcher } from './game-watch.ts';
import { previewJournal } from './preview.ts';
import { firstDial, openLink } from './robot-link.ts';
import { alertOnNode, giveStageBack, loadOrAlert, openBook } from './session-extras.ts';
import type { SessionParts } from './session-parts.ts';
import {
  activityOf,
  decideStart,
  openingStage,
  type SessionPlan,
  type SessionStart,
  sessionFacts,
} from './session-start.ts';
import { SessionWriter } from './session-writer.ts';
import { Sitting } from './sitting.ts';
import { Tablet } from './tablet.ts';
import { interruptRobot, tellController } from './tell-ros.ts';
import { NodeHost } from './workers/node-host.ts';

const END_SCREEN_MS = 3000;
const NO_SITTINGS = { find: () => undefined, save: () => undefined, highestRunNumber: () => 0 };

/** Makes and shuts down all that lasts as long as one set of settings: the tablet, its writer, its link and its nodes. */
export class Session {
  /** The step, the link, a node or a game has changed, or a command has come. */
  readonly changed = new Signal();
  readonly settings: Settings;
  readonly child: ChildProfile;
  /** To be spoken and shown, and never recorded. */
  readonly names: Names;
  /** An activity runs in this page. */
  readonly hasGame: boolean;
  readonly tablet: Tablet;
  readonly sitting: Sitting;
  /** The page's, or for a preview one that keeps nothing. */
  readonly journal: Journal;
  readonly writer: SessionWriter;
  readonly games: GameWatcher;
  readonly sceneMemory: SceneMemory;
  readonly link: Link | undefined;
  /** Settles when the first dial has had its chance and every node is running or has failed. */
  readonly started: Promise<void>;
  nodes: NodeHost | undefined;
  /** The name of the activity in play: the session's own, or one that it has called. Empty for none. */
  activityInPlay: string;
  /** When the last command or touch came, by `steadyNow`. */
  lastInput: number | undefined;
  readonly #parts: SessionParts;
  readonly #detach: Cancel[];
  readonly #assent = new AssentWatch();
  #hasGivenWay = false;
  #helpedTouch: ((report: PointerReport) => void) | undefined;

  constructor(page: SessionParts, plan: SessionPlan) {
    const { settings, names } = plan;
    // A pilot's study takes no real record, even of the demo.
    const leavesNoTrace = isPreview(settings) || page.roster.roster.isSimulated;
    const parts = leavesNoTrace ? { ...page, journal: previewJournal(page.clock) } : page;
    const { bus, clock, audio, journal, roster } = parts;
    const memory = leavesNoTrace ? NO_SITTINGS : new SittingMemory(roster.study);
    this.#parts = parts;
    this.journal = journal;
    this.settings = settings;
    this.names = names;
    this.sceneMemory = new SceneMemory(settings);
    const start = decideStart(plan, memory, this.sceneMemory, roster.lastVisits.get(settings.participant));
    const { sitting, scene, isOver, isRepeat } = start;
    sitting.activity = activityOf(settings);
    // A page may be reloaded many times while a robot is set up, and those visits are all one sitting.
    if (!sitting.isOpened && !isOver && !isDemo(settings)) memory.save(sitting);
    this.child = { ...plan.child, condition: sitting.condition, phase: sitting.phase };
    this.hasGame = settings.activity !== '' && !isOver;
    this.activityInPlay = settings.activity;
    let recordedStage = openingStage(start, settings, parts.screenHeight());
    const tablet = new Tablet(parts, settings, recordedStage);
    for (const [topic, time] of scene?.heard ?? []) tablet.topics.heard.set(topic, time);
    this.tablet = tablet;
    const facts = () => sessionFacts(plan, parts, this.hasGame);
    const digestContent = async () => (await import('../../formats/files/digest.ts')).digestOf(parts.content());
    this.sitting = new Sitting(
      { journal, memory, facts, digestContent, stage: () => recordedStage },
      sitting,
      settings.seed,
    );
    this.writer = new SessionWriter(this.sitting, tablet, bus, clock, {
      hearsGame: ['any', 'sar'].includes(settings.profile),
      isScripted: () => this.games.followed.host === 'page',
      names,
      supports: describeSupports(settings.supports, this.hasGame),
    });
    const reports = isOver ? [{ game: STORYTELLING, state: 'END' }] : (sitting.games ?? []);
    this.games = new GameWatcher(bus, { hasGame: this.hasGame, link: () => this.link, reports });
    if ((isRepeat || (plan.arrival === 'launch' && isDemo(settings))) && this.hasGame) this.sitting.checkpoint(null);
    if (isRepeat && plan.arrival === 'visit')
      parts.alerts.report(
        'session repeat',
        `Session ${settings.session} of ${settings.participant} had ended already.`,
        'This is recorded as a second sitting.',
      );
    this.#setUpAudio();
    const remember = (): unknown => leavesNoTrace || this.sceneMemory.remember(tablet);
    this.#detach = [
      this.games.stop,
      ...(isOver ? [giveStageBack(parts, tablet, settings)] : []),
      audio.cued.listen((cue) => tablet.cue(cue)),
      bus.subscribe(STAGE_LOOK, ({ data }) => tablet.changeLook(JSON.parse(data))),
      this.sitting.changed.listen(() => this.changed.emit()),
      this.games.changed.listen(() => this.changed.emit()),
      tablet.exited.listen(() => queueMicrotask(() => this.#exit())),
      tablet.published.listen(({ output }) => output === 'audio' && remember()),
      tablet.done.listen(remember),
      journal.appended.listen((record) => record.run === this.sitting.run && this.#assent.hear(record)),
      journal.appended.listen((record) => {
        if (record.kind !== 'activity') return;
        this.activityInPlay = record.event === 'began' ? record.activity : settings.activity;
        this.changed.emit();
      }),
      tablet.applied.listen(({ input, stage }) => {
        recordedStage = stage;
        if (input.kind === 'command' || input.kind === 'touch') this.lastInput = input.time;
        if (input.kind === 'command') this.changed.emit();
      }),
    ];
    if (scene) remember();
    if (settings.book && !isOver && isBare(tablet.stage)) openBook(tablet, settings.book, parts.alerts);
    this.link = openLink(parts, settings, (text) => tablet.log(text));
    this.link?.changed.listen((state) => {
      if (state !== 'closed' && this.lastInput)
        this.writer.add({ kind: 'log', text: `The link to ${settings.rosbridge} is ${state}.` });
      this.changed.emit();
    });
    this.started = this.#start(start);
  }

  get step(): SessionStep {
    return this.sitting.step;
  }

  get game(): GameWatch {
    return this.games.watch;
  }

  /** A game is ready or under way, and the session has not ended. */
  get isGameRunning(): boolean {
    return !this.#isShutDown && !closingOf(this.step) && (this.games.followed.state ?? 'END') !== 'END';
  }

  /** It has ended, and neither a controller nor another session is going to play on. */
  get hasPlayedOut(): boolean {
    const { nodes, rosbridge } = this.settings;
    const isOnItsOwn = nodes.includes('manager') || rosbridge === '';
    return closingOf(this.step) !== undefined && isOnItsOwn && !this.#hasGivenWay && !isPreview(this.settings);
  }

  touch(report: PointerReport): void {
    if (this.#helpedTouch) this.#helpedTouch(report);
    else this.tablet.touch(report);
  }

  /** Ends it at once and calmly, as for a child who is upset. The stage then takes no more commands. */
  stopNow(): void {
    this.#end({ kind: 'stopNow', declined: this.#assent.declined });
  }

  /** The adult has turned to another session. An activity in the page can be resumed later, but a controller cannot. */
  giveWayTo(next: Settings): void {
    const isSame = next.participant === this.settings.participant && next.session === this.settings.session;
    this.#hasGivenWay = true;
    const declined = isSame ? undefined : this.#assent.declined;
    this.#end({ kind: 'replaced', canResume: this.hasGame || isSame, declined });
  }

  /** Shuts it down, and leaves an open sitting to be resumed. */
  stop(): void {
    this.#end({ kind: 'leave' });
  }

  get #isShutDown(): boolean {
    return this.step.name === 'stopped' || this.step.name === 'left';
  }

  #exit(): void {
    this.#end({ kind: 'exit', isGameRunning: this.isGameRunning, declined: this.#assent.declined });
  }

  /** The one place where a session is shut down. `nextStep` decides whether it is, and with what ending. */
  #end(event: EndEvent): void {
    if (nextStep(this.step, event) === this.step) return;
    const { audio, journal } = this.#parts;
    this.nodes?.stop();
    if (event.declined && this.sitting.isOpen) {
      this.writer.add(this.#assent.unrecorded);
      this.sitting.checkpoint(null);
    }
    if (event.kind === 'stopNow') {
      // Before the sitting is closed, so that its replay ends on the end screen.
      audio.stopAll();
      this.tablet.replaceStage({ ...emptyStage(), exited: true });
      this.sitting.checkpoint(null);
    }
    // Before the link is closed, so that a console hears of the ending.
    this.sitting.advance(event);
    this.tablet.close();
    if (event.kind === 'stopNow') this.#silenceGame();
    else this.#release();
    // Most browsers refuse to close the window, and then the end screen stays.
    if (event.kind === 'exit') void journal.flush().then(() => setTimeout(() => window.close(), END_SCREEN_MS));
  }

  #silenceGame(): void {
    const { bus } = this.#parts;
    const { game, host } = this.games.followed;
    if (this.link) interruptRobot(bus);
    // END would let a controller on ROS finish its story, and PAUSE silences it now.
    if (this.link && host !== 'page') tellController(bus, game, 'PAUSE');
    // The page's activities were stopped with their workers, and a manager on ROS may be waiting for their END.
    for (const unfinished of this.hasGame ? this.games.unfinishedInPage : [])
      bus.publish(GAME_TOPICS.state, { game: unfinished, state: GAME_STATE.END, performance: '{}' });
    this.writer.stop();
  }

  #release(): void {
    const { audio, journal, alerts } = this.#parts;
    audio.stopAll();
    this.link?.close();
    this.writer.stop();
    this.sitting.leave();
    this.sceneMemory.save();
    for (const detach of this.#detach) detach();
    for (const { key } of alerts.all) if (/^(link|node|session) /.test(key)) alerts.set(key, undefined);
    void journal.flush();
  }

  #setUpAudio(): void {
    const { settings, tablet } = this;
    const { audio } = this.#parts;
    audio.speed = settings.speed;
    audio.voice = settings.voice;
    audio.names = this.names;
    audio.rate = settings.supports.speech_rate;
    audio.showsCaptions = settings.supports.captions;
    audio.isQuestionOpen = () => tablet.stage.touchEnabled && tablet.stage.objects.some(({ isCorrect }) => isCorrect);
  }

  async #start({ scene, isOver }: SessionStart): Promise<void> {
    const { settings, tablet, writer, sitting, child, link } = this;
    const { alerts } = this.#parts;
    const hasSupports = describeSupports(settings.supports, false) !== '' || settings.telling === 'book';
    // The link comes first, so that the nodes' first messages are not dropped as stale.
    await Promise.all([
      link && firstDial(link),
      settings.nodes.includes('reader') &&
        loadOrAlert(alerts, 'reader', 'Books cannot be read aloud', () => this.#sharePages()),
      hasSupports && loadOrAlert(alerts, 'supports', 'This child’s supports are not on', () => this.#giveSupports()),
    ]);
    if (this.#isShutDown) return;
    tablet.endLostSpeech(scene?.speechOwed ?? 0);
    // Nothing that would play the session again is started on its end screen.
    const names = settings.nodes.filter(
      (name) => !isOver || (isBuiltInNode(name) && name !== settings.activity && name !== 'manager'),
    );
    const nodes = new NodeHost(
      { ...this.#parts, tablet, writer, sitting },
      { ...settings, nodes: names, seed: sitting.seed },
      child,
    );
    this.nodes = nodes;
    nodes.changed.listen((name) => {
      alertOnNode(name, nodes, alerts, settings.activity);
      this.changed.emit();
    });
    await nodes.started;
  }

  async #giveSupports(): Promise<void> {
    const { giveSupports } = await import('./supports/index.ts');
    if (this.#isShutDown) return;
    const { settings, tablet, writer, child, hasGame, games } = this;
    const given = giveSupports({ ...this.#parts, settings, tablet, writer, child, hasGame, games });
    this.#helpedTouch = given.touch;
    this.#detach.push(given.stop);
  }

  async #sharePages(): Promise<void> {
    const { sharePages } = await import('./shown-page.ts');
    if (!this.#isShutDown) this.#detach.push(sharePages(this.#parts, this.tablet));
  }
}
