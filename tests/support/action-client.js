import { GOAL_STATUS, nameOf } from '../../src/core/messages/constants.ts';
import { topic } from '../../src/core/messages/topics.ts';

/** The five topics of a ROS 1 action. */
export function actionTopics(name, type) {
  return {
    goal: topic(`${name}/goal`, `${type}Goal`),
    cancel: topic(`${name}/cancel`, 'actionlib_msgs/GoalID'),
    status: topic(`${name}/status`, 'actionlib_msgs/GoalStatusArray'),
    feedback: topic(`${name}/feedback`, `${type}Feedback`),
    result: topic(`${name}/result`, `${type}Result`),
  };
}

/** An action's client, on a node rig. */
export function actionClient({ bus, heard }, name, type) {
  const topics = actionTopics(name, type);
  const about = (messages, id) => messages.filter(({ status }) => id === undefined || status.goal_id.id === id);
  return {
    send: (id, goal, stamp) => bus.publish(topics.goal, { goal_id: { id, stamp }, goal }),
    cancel: (id, stamp) => bus.publish(topics.cancel, { id, stamp }),
    listed: () => heard(topics.status).at(-1).status_list,
    feedback: (id) => about(heard(topics.feedback), id).map(({ feedback }) => feedback),
    results: (id) => about(heard(topics.result), id),
    /** Such as `['a SUCCEEDED']`. */
    endings: () =>
      heard(topics.result).map(({ status }) => `${status.goal_id.id} ${nameOf(GOAL_STATUS, status.status)}`),
  };
}
