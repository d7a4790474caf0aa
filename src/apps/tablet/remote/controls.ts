import { USUAL_ACTIVITY } from '../../../activities/list.ts';
import type { Bus } from '../../../core/bus/bus.ts';
import { deletedMessage } from '../../../core/journal/deletion.ts';
import type { Journal } from '../../../core/journal/journal.ts';
import type { BrowserStore } from '../../../core/journal/store.ts';
import { GAME_COMMAND, type GameCommandName, ROBOT_COMMAND } from '../../../core/messages/constants.ts';
import { stampNow } from '../../../core/messages/stamp.ts';
import { CHILD_REQUEST, CONSOLE_FRAME, GAME_TOPICS } from '../../../core/messages/topics.ts';
import type { Clock } from '../../../core/util/clock.ts';
import { quote } from '../../../core/util/errors.ts';
import { checked, type Shape } from '../../../core/util/shapes.ts';
import { steadyNow } from '../../../core/util/steady-time.ts';
import type { Content } from '../../../formats/files/content.ts';
import type { AudioOutput } from '../../../platform/audio/output.ts';
import type { PageSettings } from '../../../platform/client/page-settings.ts';
import type { RosterCopy } from '../../../platform/client/roster-copy.ts';
import type { Parameters } from '../../../platform/client/settings.ts';
import type { Library } from '../../../platform/library/library.ts';
import { PLAYED_BY_OPTION } from '../../../platform/nodes/plan-step.ts';
import { parseRobotText } from '../../../platform/nodes/robot-text.ts';
import { CONTROL_DETAILS } from '../../../platform/remote/control-details.ts';
import type { Controls } from '../../../platform/remote/protocol.ts';
import type { Launcher } from '../../../platform/runtime/launcher.ts';
import type { Session } from '../../../platform/runtime/session.ts';
import { hideNamesInMarker, hideNamesInNote } from '../../../platform/study/nameless.ts';
import { hideNames } from '../../../platform/study/names.ts';
import { allocatedSpeaker } from '../../../platform/study/plan/next-in-plan.ts';
import type { Roster } from '../../../platform/study/roster.ts';
import type { DataSync } from '../../../platform/sync/data-sync.ts';
import { lookUpSession } from '../look-up.ts';
import type { StageCover } from '../stage-cover.ts';
import type { LivePlace } from './live-place.ts';
import { packPictures, pieceOfPicture } from './pack-pictures.ts';
import { knownBridge } from './status.ts';
import { trySound } from './try-sound.ts';
import { withdrawNote } from './withdraw-note.ts';

/** What a console's controls act on. */
export interface ControlParts {
  bus: Bus;
  clock: Clock;
  audio: AudioOutput;
  cover: StageCover;
  journal: Journal;
  store: BrowserStore;
  library: Library;
  roster: RosterCopy;
  place: LivePlace;
  loadSync(): Promise<DataSync>;
  launcher: Launcher;
  settings: PageSettings;
  content(): Content;
}

/** Throws what the operator should read. What it returns goes back in the reply. */
type Control<Details> = (details: Details, session: Session, parts: ControlParts) => unknown;

const header = () => ({ stamp: stampNow(), frame_id: CONSOLE_FRAME });

function modeParameters(
  { participant, cast: mode, activity: asked = USUAL_ACTIVITY }: Controls['start'],
  session: Session,
  page: PageSettings,
  roster: Roster,
): Parameters {
  const { rosbridge, nodes, activity } = session.settings;
  // A game of its own stays off the bridge, where other tablets would show it. The console alone stays on.
  if (mode === 'tablet')
    return {
      rosbridge: '',
      ...(asked !== USUAL_ACTIVITY && { activity: asked }),
      ...(rosbridge && { console: rosbridge }),
    };
  const address = knownBridge(page, session);
  if (address === '') throw new Error('this tablet has no robot’s address');
  // Where a plan names speakers, the last child's stand-ins must not pass to this one.
  const spent = roster.plans.at(-1)?.plan.conditions?.length ? [activity, 'robot', 'manager'] : [activity];
  const others = rosbridge ? nodes.filter((name) => !spent.includes(name)) : [];
  if (mode === 'robot' && asked === USUAL_ACTIVITY && allocatedSpeaker(roster, participant)) others.push('manager');
  return { rosbridge: address, nodes: (mode === 'robot' ? [asked, ...others] : others).join(',') };
}

function sendGameCommand(command: GameCommandName, { games, link }: Session, bus: Bus): void {
  const { game, host } = games.followed;
  if (host === 'none') throw new Error('no game is running on this tablet');
  const message = { header: header(), game, command: GAME_COMMAND[command], level: 0 };
  // A command for an activity in the page is marked as received from the link, so that it is not forwarded to ROS.
  bus.deliver({ topic: GAME_TOPICS.command, message, via: host === 'page' ? link : undefined });
}

function say(line: string, { settings, link, names, tablet }: Session, { bus, audio }: ControlParts): void {
  const isInPage = settings.nodes.includes('robot');
  if (tablet.stage.exited && (isInPage || !link)) throw new Error('the toucan has left the stage');
  const message = { header: header(), command: ROBOT_COMMAND.DO, id: '', interrupt: false, properties: line };
  bus.deliver({ topic: GAME_TOPICS.robotCommand, message, via: isInPage ? link : undefined });
  if (isInPage || link) return;
  // With no robot in the page or on ROS, the toucan says the words itself.
  const placeholders = Object.fromEntries(Object.keys(names).map((key) => [key, `[${key}]`]));
  const words = parseRobotText(line, placeholders).map((beat) => beat.words);
  audio.play({ kind: 'speech', text: words.join(' '), byToucan: true });
}

const CONTROLS: { [Name in keyof Controls]: Control<Controls[Name]> } = {
  async start(details, session, { store, settings, clock, cover, launcher, roster }) {
    const { participant, session: number } = details;
    await roster.freshen();
    const refusal = roster.refusalOf(participant);
    if (refusal) throw new Error(refusal);
    const deleted = await store.deleted().catch((): string[] => []);
    if (deleted.includes(participant)) throw new Error(deletedMessage(participant));
    const options = Object.entries(details.options ?? {}).filter(([key]) => key.startsWith(`${details.activity}.`));
    const parameters = {
      ...Object.fromEntries(options),
      participant,
      session: String(number),
      ...modeParameters(details, session, settings, roster.roster),
      ...(details.playedBy && { [PLAYED_BY_OPTION]: details.playedBy }),
    };
    if (allocatedSpeaker(roster.roster, participant)) settings.keepUsualSpeaker();
    // After the reply, which may need the link that this closes.
    clock.after(0, () => {
      cover.set(false);
      void launcher.launch(parameters);
    });
  },
  async standing({ participant }, session, { loadSync, settings, content }) {
    const { histories } = await loadSync();
    return lookUpSession(participant, { histories, robotAddress: knownBridge(settings, session), content: content() });
  },
  game: ({ command }, session, { bus }) => sendGameCommand(command, session, bus),
  command(command, { tablet }) {
    if (tablet.stage.exited) throw new Error('the tablet has exited, and needs a new session');
    let cause: string | undefined;
    const stopListening = tablet.applied.listen(({ refusal }) => {
      cause ??= refusal?.cause;
    });
    tablet.command(command);
    stopListening();
    if (cause) throw new Error(cause);
  },
  say: ({ text: line }, session, parts) => say(hideNames(line, session.names), session, parts),
  async repeat(_details, session, parts) {
    const follower = await parts.place.follow(session);
    const { question, isPaused } = follower.placeAt(steadyNow());
    const line = question?.text || follower.lastLine;
    if (line === '' || session.sitting.ending) throw new Error('there is nothing to say again');
    if (question) session.writer.add({ kind: 'question', event: 'repeated' });
    say(line, session, parts);
    // The child gets their whole time again. A game command would be recorded as one that the adult gave.
    if (question?.waitLeftMs !== undefined && !isPaused) parts.bus.publish(CHILD_REQUEST, { data: 'choosing' });
  },
  async answer({ name }, session, { place }) {
    const { question, isPaused } = (await place.follow(session)).placeAt(steadyNow());
    if (!question?.options.some((option) => option.name === name)) throw new Error('that question is over');
    if (isPaused) throw new Error('the game is paused, so no answer counts');
    session.tablet.pressForChild(name);
  },
  stop: (_details, session) => session.stopNow(),
  note: ({ text: note }, { writer, names }, { roster }) =>
    writer.add({ kind: 'note', text: hideNamesInNote(note, roster.roster, names) }),
  withdraw: withdrawNote,
  pictures: (_details, _session, { library }) => packPictures(library).map(({ path }) => path),
  picture: (details, _session, { library }) => pieceOfPicture(library, details),
  marker({ name: typed }, { writer, names }, { roster }) {
    const name = hideNamesInMarker(typed, roster.roster, names);
    writer.add({ kind: 'marker', name });
    return name;
  },
  sound: trySound,
  uncover: (_details, _session, { cover }) => cover.set(false),
};

export async function runControl(
  name: keyof Controls,
  details: unknown,
  session: Session,
  parts: ControlParts,
): Promise<unknown> {
  if (!Object.hasOwn(CONTROLS, name)) throw new Error(`this tablet has no control ${quote(name)}`);
  const shape: Shape<unknown> = CONTROL_DETAILS[name];
  return CONTROLS[name](checked(shape, details, 'details') as never, session, parts);
}
