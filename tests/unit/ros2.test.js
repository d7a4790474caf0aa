import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { COMMAND, GAME_COMMAND, GAME_STATE, ROBOT_COMMAND } from '../../src/messages/constants.ts';
import { MESSAGE_TYPES } from '../../src/messages/types.ts';
import { snakeCase } from '../../src/messages/validate.ts';

const CONSTANTS = {
  OpalCommand: COMMAND,
  GameCommand: { STORYTELLING: 0, ...GAME_COMMAND },
  GameState: { STORYTELLING: 0, ...GAME_STATE },
  RobotCommand: ROBOT_COMMAND,
};

const read = (path) => readFileSync(new URL(`../../ros2/${path}`, import.meta.url), 'utf8');
const spelled = (field) => (Array.isArray(field) ? `${field[0]}[]` : field.replace('header', 'std_msgs/Header'));

it.each(Object.keys(MESSAGE_TYPES).filter((type) => type.startsWith('sar_')))(
  'ros2/ builds %s as the link sends it',
  (type) => {
    const [folder, name] = type.split('/');
    expect(read(`${folder}/msg/${name}.msg`).split('\n').filter(Boolean)).toEqual([
      ...Object.entries(CONSTANTS[name] ?? {}).map(([constant, value]) => `int8 ${constant}=${value}`),
      ...Object.entries(MESSAGE_TYPES[type]).map(([field, kind]) => `${spelled(kind)} ${snakeCase(field)}`),
    ]);
    expect(read(`${folder}/CMakeLists.txt`)).toContain(`"msg/${name}.msg"`);
  },
);
