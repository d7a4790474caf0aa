import type { Fields, ValueOf } from './fields.ts';
import { ROBOT_TYPES } from './robot-types.ts';

const STANDARD_TYPES = {
  'std_msgs/Empty': {},
  'std_msgs/Bool': { data: 'bool' },
  'std_msgs/String': { data: 'string' },
  'std_msgs/Int32': { data: 'int32' },
  'std_msgs/Float32': { data: 'float32' },
  'std_msgs/Float64': { data: 'float64' },
} as const;

const STUDY_TYPES = {
  'sar_opal_msgs/OpalCommand': { header: 'header', command: 'int8', properties: 'string' },
  'sar_opal_msgs/OpalAction': {
    header: 'header',
    objectName: 'string',
    objectTwoName: 'string',
    action: 'string',
    position: ['float32'],
    positionTwo: ['float32'],
    message: 'string',
  },
  'sar_opal_msgs/OpalScene': { header: 'header', objects: ['string'] },
  'sar_opal_msgs/OpalStorybook': {
    header: 'header',
    bookName: 'string',
    currentPage: 'int8',
    totalNumPages: 'int8',
    touchEnabled: 'bool',
    buttonsShown: 'bool',
  },
  'sar_opal_msgs/OpalSpeechResult': { header: 'header', word: 'string', syllables: ['string'] },
  'sar_game_command_msgs/GameCommand': { header: 'header', game: 'int8', command: 'int8', level: 'int8' },
  'sar_game_command_msgs/GameState': { header: 'header', game: 'int8', state: 'int8', performance: 'string' },
  'sar_robot_command_msgs/RobotCommand': {
    header: 'header',
    command: 'int8',
    id: 'string',
    interrupt: 'bool',
    properties: 'string',
  },
  'sar_robot_command_msgs/RobotState': { header: 'header', doing_action: 'bool', is_playing_sound: 'bool' },
} as const;

/** Every message type that the bus, the link and the hub know. */
export const MESSAGE_TYPES = { ...STANDARD_TYPES, ...STUDY_TYPES, ...ROBOT_TYPES } as const satisfies Record<
  string,
  Fields
>;

export type MessageType = keyof typeof MESSAGE_TYPES;
export type Message<T extends MessageType> = ValueOf<(typeof MESSAGE_TYPES)[T]>;

type DeepPartial<V> = V extends (infer Item)[]
  ? DeepPartial<Item>[]
  : V extends object
    ? { [Name in keyof V]?: DeepPartial<V[Name]> }
    : V;

/** What a publisher gives. Fields left out are zero, and a header left out is stamped. */
export type Draft<T extends MessageType> = DeepPartial<Message<T>>;

export type OpalCommand = Message<'sar_opal_msgs/OpalCommand'>;
export type OpalAction = Message<'sar_opal_msgs/OpalAction'>;
export type OpalScene = Message<'sar_opal_msgs/OpalScene'>;
export type OpalStorybook = Message<'sar_opal_msgs/OpalStorybook'>;
export type GameCommand = Message<'sar_game_command_msgs/GameCommand'>;
export type GameState = Message<'sar_game_command_msgs/GameState'>;
export type RobotCommand = Message<'sar_robot_command_msgs/RobotCommand'>;
export type RobotState = Message<'sar_robot_command_msgs/RobotState'>;

export function isMessageType(name: unknown): name is MessageType {
  return typeof name === 'string' && Object.hasOwn(MESSAGE_TYPES, name);
}

export function fieldsOf(type: MessageType): Fields {
  return MESSAGE_TYPES[type];
}
