import type { Fields } from './fields.ts';

/** The types of the sound and sensor nodes, field for field as ROS 1 has them. */

const VECTOR = { x: 'float64', y: 'float64', z: 'float64' } as const;
const POSE = { position: VECTOR, orientation: { ...VECTOR, w: 'float64' } } as const;
const POSE_STAMPED = { header: 'header', pose: POSE } as const;
const GOAL_POINT = { ...VECTOR } as const;
const TWIST = { linear: VECTOR, angular: VECTOR } as const;
const COVARIANCE = ['float64', 36] as const;

const GOAL_ID = { stamp: 'time', id: 'string' } as const;
const GOAL_STATUS = { goal_id: GOAL_ID, status: 'uint8', text: 'string' } as const;

const SOUND_REQUEST = { sound: 'int8', command: 'int8', volume: 'float32', arg: 'string', arg2: 'string' } as const;
const SOUND_PROGRESS = { playing: 'bool', stamp: 'time' } as const;

const goalOf = <const F extends Fields>(goal: F) => ({ header: 'header', goal_id: GOAL_ID, goal }) as const;
const resultOf = <const F extends Fields>(result: F) => ({ header: 'header', status: GOAL_STATUS, result }) as const;
const feedbackOf = <const F extends Fields>(feedback: F) =>
  ({ header: 'header', status: GOAL_STATUS, feedback }) as const;

export const ACTION_TYPES = {
  'actionlib_msgs/GoalID': GOAL_ID,
  'actionlib_msgs/GoalStatusArray': { header: 'header', status_list: [GOAL_STATUS] },
  'sound_play/SoundRequestActionGoal': goalOf({ sound_request: SOUND_REQUEST }),
  'sound_play/SoundRequestActionFeedback': feedbackOf(SOUND_PROGRESS),
  'sound_play/SoundRequestActionResult': resultOf(SOUND_PROGRESS),
  'pal_interaction_msgs/TtsActionGoal': goalOf({
    text: {
      section: 'string',
      key: 'string',
      lang_id: 'string',
      arguments: [{ section: 'string', key: 'string', expanded: 'string' }],
    },
    rawtext: { text: 'string', lang_id: 'string' },
    speakerName: 'string',
    wait_before_speaking: 'float64',
  }),
  'pal_interaction_msgs/TtsActionFeedback': feedbackOf({
    event_type: 'uint16',
    timestamp: 'time',
    text_said: 'string',
    next_word: 'string',
    viseme_id: 'string',
    marks: { id: 'string', keys: ['string'], value: ['string'] },
  }),
  'pal_interaction_msgs/TtsActionResult': resultOf({ text: 'string', msg: 'string' }),
  'move_base_msgs/MoveBaseActionGoal': goalOf({
    target_pose: { header: 'header', pose: { ...POSE, position: GOAL_POINT } },
  }),
  'move_base_msgs/MoveBaseActionFeedback': feedbackOf({ base_position: POSE_STAMPED }),
  'move_base_msgs/MoveBaseActionResult': resultOf({}),
} as const;

export const ROBOT_TYPES = {
  ...ACTION_TYPES,
  'sound_play/SoundRequest': SOUND_REQUEST,
  'sound_yak/yak_cmd': { cmd: 'string', param: 'string' },
  'diagnostic_msgs/DiagnosticArray': {
    header: 'header',
    status: [
      {
        level: 'int8',
        name: 'string',
        message: 'string',
        hardware_id: 'string',
        values: [{ key: 'string', value: 'string' }],
      },
    ],
  },
  'geometry_msgs/Twist': TWIST,
  'geometry_msgs/Pose2D': { x: 'float64', y: 'float64', theta: 'float64' },
  'nav_msgs/Odometry': {
    header: 'header',
    child_frame_id: 'string',
    pose: { pose: POSE, covariance: COVARIANCE },
    twist: { twist: TWIST, covariance: COVARIANCE },
  },
  'sensor_msgs/Illuminance': { header: 'header', illuminance: 'float64', variance: 'float64' },
  'sensor_msgs/Image': {
    header: 'header',
    height: 'uint32',
    width: 'uint32',
    encoding: 'string',
    is_bigendian: 'uint8',
    step: 'uint32',
    data: 'bytes',
  },
} as const;

/** What a missing field means, where that is not zero. Old sound_play senders have no volume. */
export const FIELD_DEFAULTS = new Map<Fields, Record<string, unknown>>([[SOUND_REQUEST, { volume: 1 }]]);

/** rosbridge sends NaN and infinity as null. Read as zero, such a goal would send a robot to its origin. */
export const NULL_READINGS = new Map<Fields, unknown>([[GOAL_POINT, Number.MAX_VALUE]]);
