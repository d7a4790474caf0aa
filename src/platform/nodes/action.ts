import { GOAL_STATUS } from '../../core/messages/constants.ts';
import { stampNow, toMilliseconds } from '../../core/messages/stamp.ts';
import { absoluteName, topic } from '../../core/messages/topics.ts';
import type { Draft, Message } from '../../core/messages/types.ts';
import { type Cancel, every, throttle } from '../../core/util/clock.ts';
import { messageOf } from '../../core/util/errors.ts';
import type { NodeContext } from './node.ts';
import { realTime } from './real-time.ts';

const STATUS_MS = 1000;
const STATUS_AFTER_CHANGE_MS = 200;
// A client that finds its goal gone from the list before the result arrives takes it for lost.
const ENDED_LISTED_MS = 5000;
const MAX_REMEMBERED = 32;

export type ActionType =
  'sound_play/SoundRequestAction' | 'pal_interaction_msgs/TtsAction' | 'move_base_msgs/MoveBaseAction';

type Part<Whole, Name extends string> = Whole extends { [Key in Name]?: infer Value } ? Value : never;
type Status = Message<'actionlib_msgs/GoalStatusArray'>['status_list'][number];
type GoalId = Status['goal_id'];

export type GoalOf<A extends ActionType> = Part<Message<`${A}Goal`>, 'goal'>;

/** One goal. After its first `end`, it says nothing more. */
export interface GoalHandle<A extends ActionType> {
  feedback(feedback: Part<Draft<`${A}Feedback`>, 'feedback'>): void;
  end(status: 'SUCCEEDED' | 'PREEMPTED' | 'ABORTED', text?: string, result?: Part<Draft<`${A}Result`>, 'result'>): void;
}

/** Starts work on a goal, and gives what stops it and ends it as PREEMPTED. Throwing rejects the goal. */
export type AcceptGoal<A extends ActionType> = (goal: GoalOf<A>, handle: GoalHandle<A>) => Cancel;

/** Serves a ROS 1 action on the five topics under `name`. Every goal gets exactly one result. */
export function serveAction<A extends ActionType>(
  context: Pick<NodeContext, 'bus' | 'clock' | 'settings' | 'log'>,
  name: string,
  type: A,
  accept: AcceptGoal<A>,
): void {
  const { bus, log } = context;
  const clock = realTime(context);
  const root = absoluteName(name);
  const action: ActionType = type;
  const publishList = bus.advertise(topic(`${root}/status`, 'actionlib_msgs/GoalStatusArray'));
  const publishFeedback = bus.advertise(topic(`${root}/feedback`, `${action}Feedback`));
  const publishResult = bus.advertise(topic(`${root}/result`, `${action}Result`, 'keep'));
  const active = new Map<string, { status: Status; cancel?: Cancel }>();
  let ended: { status: Status; at: number }[] = [];
  // Goals and cancels travel on different topics, so a cancel can overtake its goal.
  let earlyCancels: string[] = [];
  let cancelledUntil = 0;
  let unnamed = 0;

  function publishStatus(): void {
    ended = ended.filter(({ at }) => clock.now() - at < ENDED_LISTED_MS);
    publishList({ status_list: [...ended, ...active.values()].map(({ status }) => status) });
  }
  const statusChanged = throttle(clock, STATUS_AFTER_CHANGE_MS, publishStatus);

  function begin(goal_id: GoalId, goal: GoalOf<A>, isRecalled: boolean): void {
    const entry: { status: Status; cancel?: Cancel } = { status: { goal_id, status: GOAL_STATUS.ACTIVE, text: '' } };
    const isActive = (): boolean => active.get(goal_id.id) === entry;
    const end = (state: keyof typeof GOAL_STATUS, text = '', result?: unknown): void => {
      if (!isActive()) return;
      const status = { goal_id, status: GOAL_STATUS[state], text };
      active.delete(goal_id.id);
      ended = [...ended.slice(1 - MAX_REMEMBERED), { status, at: clock.now() }];
      if (state === 'ABORTED' || state === 'REJECTED') log(`A goal on ${root} was ${state.toLowerCase()}: ${text}`);
      publishResult({ status, result: result as object });
      statusChanged();
    };
    const feedback = (given: unknown): void => {
      if (isActive()) publishFeedback({ status: entry.status, feedback: given as object });
    };
    active.set(goal_id.id, entry);
    try {
      if (isRecalled) end('RECALLED', 'it was cancelled before it arrived');
      else entry.cancel = accept(goal, { feedback, end });
    } catch (error) {
      end('REJECTED', messageOf(error));
    }
    statusChanged();
  }

  const isKnown = (id: string): boolean => active.has(id) || ended.some(({ status }) => status.goal_id.id === id);

  bus.subscribe(topic(`${root}/goal`, `${action}Goal`), ({ goal_id: { id, stamp }, goal }) => {
    if (isKnown(id)) return;
    const sent = toMilliseconds(stamp);
    const isRecalled = earlyCancels.includes(id) || (sent > 0 && sent <= cancelledUntil);
    earlyCancels = earlyCancels.filter((other) => other !== id);
    const now = stampNow();
    begin(
      { id: id || `${root}-${++unnamed}-${now.secs}`, stamp: sent > 0 ? stamp : now },
      goal as GoalOf<A>,
      isRecalled,
    );
  });

  bus.subscribe(topic(`${root}/cancel`, 'actionlib_msgs/GoalID'), ({ id, stamp }) => {
    const until = toMilliseconds(stamp);
    cancelledUntil = Math.max(cancelledUntil, until);
    if (id !== '' && !isKnown(id)) earlyCancels = [...earlyCancels.slice(1 - MAX_REMEMBERED), id];
    for (const { status, cancel } of [...active.values()]) {
      const { goal_id } = status;
      if ((id === '' && until === 0) || id === goal_id.id || toMilliseconds(goal_id.stamp) <= until) cancel?.();
    }
  });

  every(clock, STATUS_MS, publishStatus);
}
