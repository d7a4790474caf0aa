import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { snakeCase } from '../../src/core/messages/conform-message.ts';
import { COMMAND, GAME_COMMAND, GAME_STATE, ROBOT_COMMAND } from '../../src/core/messages/constants.ts';
import { MESSAGE_TYPES } from '../../src/core/messages/types.ts';

// The ROS 1 packages have these too, and a ported controller names them.
const ANIMATIONS = { ANIM_SPEAK: 'BeakOpenClose', ANIM_FLAP: 'FlapWings', ANIM_FLAP_BEAKOPEN: 'FlapBeakOpen' };
const GAMES = {
  STORYTELLING: 0,
  ROCKET_BARRIER: 1,
  GALACTIC_TRAVELER: 2,
  SPACESHIP_TIDYUP: 3,
  ALIEN_CODES: 4,
  HOUSE_PERSPECTIVE_TAKING: 5,
  TRAIN_SEQUENCING: 6,
};

const CONSTANTS = {
  OpalCommand: { ...COMMAND, ...ANIMATIONS },
  GameCommand: { ...GAMES, ...GAME_COMMAND },
  GameState: { ...GAMES, ...GAME_STATE },
  RobotCommand: ROBOT_COMMAND,
};

const read = (path) => readFileSync(new URL(`../../ros2/${path}`, import.meta.url), 'utf8');
const spelled = (field) => (Array.isArray(field) ? `${field[0]}[]` : field.replace('header', 'std_msgs/Header'));

it.each(Object.keys(MESSAGE_TYPES).filter((type) => type.startsWith('sar_')))(
  'ros2/ builds %s as the link sends it',
  (type) => {
    const [folder, name] = type.split('/');
    expect(read(`${folder}/msg/${name}.msg`).split('\n').filter(Boolean)).toEqual([
      ...Object.entries(CONSTANTS[name] ?? {}).map(
        ([constant, value]) => `${typeof value === 'string' ? 'string' : 'int8'} ${constant}=${JSON.stringify(value)}`,
      ),
      ...Object.entries(MESSAGE_TYPES[type]).map(([field, kind]) => `${spelled(kind)} ${snakeCase(field)}`),
    ]);
    expect(read(`${folder}/CMakeLists.txt`)).toContain(`"msg/${name}.msg"`);
  },
);
