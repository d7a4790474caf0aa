import type { MessageType } from './types.ts';

/** What the link does with a message while it is down: hold it, hold it for 2 s, or drop it. */
export type OfflineRule = 'keep' | 'brief' | 'drop';

export interface Topic<T extends MessageType = MessageType> {
  readonly name: string;
  readonly type: T;
  readonly offline: OfflineRule;
}

export function absoluteName(name: string): string {
  return `/${name.trim().replace(/^\/+|\/+$/g, '')}`;
}

export function isTopicName(name: string): boolean {
  return /^\/?[A-Za-z]\w*(\/\w+)*\/?$/.test(name.trim());
}

export function topic<T extends MessageType>(name: string, type: T, offline: OfflineRule = 'drop'): Topic<T> {
  return { name: absoluteName(name), type, offline };
}

export const FAMILY_NAMES = ['opal', 'sar', 'rr'] as const;
export type FamilyName = (typeof FAMILY_NAMES)[number];

export const TOPIC_ROLES = ['command', 'action', 'scene', 'storybook', 'audio', 'log', 'speech_result'] as const;
export type TopicRole = (typeof TOPIC_ROLES)[number];

export interface TopicFamily {
  command: Topic<'sar_opal_msgs/OpalCommand'>;
  action: Topic<'sar_opal_msgs/OpalAction'>;
  scene: Topic<'sar_opal_msgs/OpalScene'>;
  storybook: Topic<'sar_opal_msgs/OpalStorybook'>;
  audio: Topic<'std_msgs/Bool'>;
  log: Topic<'std_msgs/String'>;
  speech_result: Topic<'sar_opal_msgs/OpalSpeechResult'>;
}

/** The tablet's topics under one of the three namings that the Unity app and its clients use. */
export function topicFamily(family: FamilyName, renamed: Partial<Record<TopicRole, string>> = {}): TopicFamily {
  const usual = (role: TopicRole): string => {
    if (family !== 'opal') return `/${family}/opal_${role}`;
    return role === 'log' ? '/opal_tablet' : `/opal_tablet_${role}`;
  };
  const name = (role: TopicRole): string => renamed[role] || usual(role);
  return {
    command: topic(name('command'), 'sar_opal_msgs/OpalCommand', 'brief'),
    action: topic(name('action'), 'sar_opal_msgs/OpalAction', 'brief'),
    scene: topic(name('scene'), 'sar_opal_msgs/OpalScene', 'keep'),
    storybook: topic(name('storybook'), 'sar_opal_msgs/OpalStorybook', 'keep'),
    audio: topic(name('audio'), 'std_msgs/Bool', 'keep'),
    log: topic(name('log'), 'std_msgs/String', 'brief'),
    speech_result: topic(name('speech_result'), 'sar_opal_msgs/OpalSpeechResult'),
  };
}

export const SAR = topicFamily('sar');

export const GAME_TOPICS = {
  command: topic('/sar/game_command', 'sar_game_command_msgs/GameCommand', 'brief'),
  state: topic('/sar/game_state', 'sar_game_command_msgs/GameState', 'keep'),
  robotCommand: topic('/sar/robot_command', 'sar_robot_command_msgs/RobotCommand', 'brief'),
  robotState: topic('/sar/robot_state', 'sar_robot_command_msgs/RobotState', 'brief'),
} as const;

/** The `frame_id` of a game command or robot line that a console sent through one tablet. Other tablets ignore it. */
export const CONSOLE_FRAME = 'opal_console';

/** True while the child cannot see the stage: the page is hidden, the adult's screen covers it, or they are on a break. */
export const STAGE_HIDDEN = topic('/page/stage_hidden', 'std_msgs/Bool');

/** True while a screen or a prompt of the adult's covers the stage. It has the keys then, also during a break. */
export const STAGE_COVERED = topic('/page/stage_covered', 'std_msgs/Bool');

/** The next press is one that the adult has entered for the child. */
export const ADULT_PRESS = topic('/page/adult_press', 'std_msgs/Empty');

/** The number of the open book's page, from 1, each time that it changes. */
export const BOOK_PAGE = topic('/page/book_page_number', 'std_msgs/String');

/** An activity tells the toucan its language, and what to call a child and a guardian with no name, as JSON. */
export const SPEECH_LANGUAGE = topic('/page/speech_language', 'std_msgs/String');

/** An activity changes how the stage is shown: part of a `Look`, as JSON. */
export const STAGE_LOOK = topic('/page/stage_look', 'std_msgs/String');

/** What an activity is waiting for: a `TurnNews`, as JSON. */
export const CHILD_TURN = topic('/page/child_turn', 'std_msgs/String');

/** The child has pressed their `again` or `break` button, or is `choosing` in steps that the game does not see. */
export const CHILD_REQUEST = topic('/page/child_request', 'std_msgs/String');

/** An activity tells the toucan what it may have to say next, as JSON. */
export const COMING_LINES = topic('/page/coming_lines', 'std_msgs/String');

/** Topics under `/page/` never leave the page. */
export function isPageTopic({ name }: Topic): boolean {
  return name.startsWith('/page/');
}

/** A node that starts asks here, and the page answers on STAGE_HIDDEN and STAGE_COVERED. */
export const STAGE_QUERY = topic('/page/stage_query', 'std_msgs/Empty');
