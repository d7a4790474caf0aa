import { USUAL_ACTIVITY } from '../../activities/list.ts';
import { Bus, type Peer } from '../../core/bus/bus.ts';
import {
  type Entry,
  type HistoryRecord,
  isProgress,
  type JournalRecord,
  type SessionFacts,
} from '../../core/journal/records.ts';
import { GAME_COMMAND, STORYTELLING } from '../../core/messages/constants.ts';
import { toTime } from '../../core/messages/stamp.ts';
import { CHILD_TURN, GAME_TOPICS, STAGE_LOOK } from '../../core/messages/topics.ts';
import { NO_SHAPES } from '../../core/stage/outline.ts';
import { emptyStage } from '../../core/stage/state.ts';
import { messageOf } from '../../core/util/errors.ts';
import { seededRandom } from '../../core/util/random.ts';
import type { Content } from '../../formats/files/content.ts';
import { start as startManager } from '../../ros-nodes/manager/index.ts';
import { start as startRobot } from '../../ros-nodes/robot/index.ts';
import { readSettings, type Settings } from '../client/settings.ts';
import type { NodeContext, SessionControl } from '../nodes/node.ts';
import type { Activity, FindActivity } from '../play/activity.ts';
import { simulatedContext } from '../play/simulation.ts';
import { startActivity } from '../play/start-activity.ts';
import { withOpeningLook } from '../runtime/opening-look.ts';
import { recordedSettings } from '../runtime/recorded-settings.ts';
import { SessionWriter } from '../runtime/session-writer.ts';
import { Tablet } from '../runtime/tablet.ts';
import { type ChildProfile, languagesOf, profileOf } from '../study/child-profile.ts';
import { activityLevelsIn } from '../study/levels.ts';
import { speakerOf } from '../study/plan/plan.ts';
import { planningOf } from '../study/plan/standing.ts';
import type { Roster } from '../study/roster.ts';
import { ChildAtPlay, type MetTrial } from './child-at-play.ts';
import type { Learner } from './learner.ts';
import { SimulatedRun } from './simulated-run.ts';
import { timedSpeaker } from './timed-speaker.ts';
import { VirtualTime } from './virtual-time.ts';

/** One simulated session: the real activities on the real tablet, written down by the real writer of records. */

/** What all the sessions of a pilot share. */
export interface PilotSetting {
  studyId: string;
  content: Content;
  digest: string;
  find: FindActivity;
  nextTask(): Promise<unknown>;
}

export interface Visit {
  roster: Roster;
  participant: string;
  session: number;
  /** The date on which it begins. */
  start: number;
  history: readonly HistoryRecord[];
  learner: Learner;
}

export interface PlayedSession {
  records: JournalRecord[];
  trials: MetTrial[];
  facts: SessionFacts;
}

/** That of a 16:10 tablet, in stage units. */
const SCREEN_HEIGHT = 836;
/** An activity that goes on until the adult ends it is ended after this, and must be over within as long again. */
const LONGEST_SESSION_MS = 3 * 60 * 60 * 1000;

/** With a robot, the settings are those of a tablet that has no toucan. */
function settingsFor({ roster, participant, session }: Visit): { settings: Settings; child: ChildProfile } {
  const { profile } = profileOf(roster, participant);
  const plan = roster.plans.at(-1)?.plan;
  const hasRobot = plan && speakerOf(plan, profile.condition, roster.setup) === 'robot';
  const robot = hasRobot && { rosbridge: 'simulated', nodes: `${USUAL_ACTIVITY},manager` };
  const { settings } = readSettings({ participant, session: String(session), ...robot });
  const planning = planningOf(roster, participant);
  return {
    settings,
    child: { ...profile, ...languagesOf(roster, participant), planning, supports: settings.supports },
  };
}

/** An answer is dated by its press's stamp, for which the bus would read the real clock. */
function stampedBy(now: () => number, bus: Bus): Peer {
  return {
    subscribe: (topic, callback) => bus.subscribe(topic, callback),
    advertise(topic) {
      const publish = bus.advertise(topic);
      const isAction = topic.type === 'sar_opal_msgs/OpalAction';
      return (draft) =>
        publish(isAction ? ({ ...(draft as object), header: { stamp: toTime(now()) } } as typeof draft) : draft);
    },
  };
}

function controlOf(run: SimulatedRun, facts: SessionFacts, history: readonly HistoryRecord[]): SessionControl {
  return {
    close: (ending, detail = '') => run.close({ ending, detail }),
    warn: (text, tip) => run.append({ kind: 'log', text: `${text} ${tip}` }),
    toldBefore: async () => [],
    activityLevels: async () => activityLevelsIn(history),
    plan: {
      sitting: async () => ({ isOpened: false }),
      history: async () => [...history],
      follow: async (planned, phase) => void Object.assign(facts, { planned, phase }),
    },
  };
}

/** Throws with the cause if the session cannot be played to an end. */
export async function playSession(setting: PilotSetting, visit: Visit): Promise<PlayedSession> {
  const { studyId, content, digest, nextTask } = setting;
  const { roster, participant, session, history } = visit;
  const { settings, child } = settingsFor(visit);
  const seed = `${roster.setup.seed} ${participant} ${session}`;
  const time = new VirtualTime();
  const { clock } = time;
  const now = (): number => visit.start + Math.round(clock.now());
  let failure: string | undefined;
  const fail = (error: unknown): void => {
    failure ??= messageOf(error);
  };
  const bus = new Bus(fail);

  const facts: SessionFacts = {
    study: studyId,
    studyName: roster.setup.name,
    controller: 'game',
    condition: child.condition,
    phase: child.phase,
    speed: 1,
    seed,
    voice: '',
    settings: recordedSettings(settings),
  };
  const run = new SimulatedRun({ participant, session, id: `${participant}-${session}`, facts, digest, now });
  const speaker = timedSpeaker(clock, (cue) => tablet.cue(cue));
  const tablet: Tablet = new Tablet(
    {
      bus: stampedBy(now, bus),
      clock,
      now,
      audio: speaker,
      pictures: { ...NO_SHAPES, load: async () => undefined },
      content: () => content,
      screenHeight: () => SCREEN_HEIGHT,
    },
    settings,
    withOpeningLook(emptyStage(settings.sidekick, settings.stage), settings, SCREEN_HEIGHT),
  );
  const writer = new SessionWriter(run, tablet, bus, clock, { hearsGame: true, isScripted: () => true });
  bus.subscribe(STAGE_LOOK, ({ data }) => tablet.changeLook(JSON.parse(data)));

  const found = new Map<string, Activity>();
  const find: FindActivity = async (name) => found.set(name, await setting.find(name)).get(name) as Activity;
  const random = seededRandom(`${seed} child`);
  const player = new ChildAtPlay(visit.learner, { tablet, clock, random, activityNamed: (name) => found.get(name) });
  bus.subscribe(CHILD_TURN, ({ data }) => player.hearTurn(JSON.parse(data)));

  const hasToucan = settings.nodes.includes('robot');
  const nodeSettings = { participant, session, speed: 1, child, telling: settings.telling, hasToucan };
  const base = simulatedContext(content, `${seed} ${settings.activity}`, nodeSettings);
  const context: NodeContext = {
    ...base,
    bus,
    clock,
    speaker,
    memory: {
      ...base.memory,
      history: async () => history.filter(isProgress),
      async record(entry) {
        writer.add(entry as Entry);
        player.hearRecord(entry as Entry);
      },
    },
    session: controlOf(run, facts, history),
    cue: (cue) => tablet.cue(cue),
    log: (text) => tablet.log(`${settings.activity}: ${text}`),
  };
  // A robot takes as long as the toucan, but shows nothing on the tablet.
  const unseen = (): undefined => undefined;
  startRobot(hasToucan ? context : { ...context, cue: unseen, speaker: timedSpeaker(clock, unseen) });
  startManager(context);
  startActivity({ ...context, clock: time.activityClock }, settings.activity, find).catch(fail);
  clock.after(LONGEST_SESSION_MS, () =>
    bus.publish(GAME_TOPICS.command, { game: STORYTELLING, command: GAME_COMMAND.END }),
  );
  clock.after(LONGEST_SESSION_MS * 2, () => fail('It never ends, even when the adult presses End.'));

  const isOver = (): boolean => run.closing !== undefined || failure !== undefined;
  await time.runUntil(isOver, () => tablet.isOpeningBook, nextTask);
  if (failure !== undefined || run.closing?.ending === 'failed') throw new Error(failure ?? run.closing?.detail);
  return { records: run.records, trials: player.trials, facts };
}
