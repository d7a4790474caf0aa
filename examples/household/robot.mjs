import { spotOf } from './picture.mjs';
import { findPlace, LIFT_X, PLACES, plain } from './places.mjs';
import { oneOf } from './scenario.mjs';

const STANDS_OFF = 76;
// The robot reaches this far along the floor, and this high with its torso at each setting.
const REACH = { tucked: 80, extended: 110 };
const HIGHEST = { lowered: 70, normal: 110, raised: 160 };

/** A scenario's state, with the robot waiting in the lift. */
export function newHome(scenario) {
  const { floor } = PLACES.get('kitchen');
  return {
    ...structuredClone(scenario),
    robot: { x: LIFT_X, floor, location: 'lift', arm: 'tucked', torso: 'normal' },
  };
}

/** What a policy is given. Each action changes `home`, and waits for `show` to draw the change. */
export function robotIn(home, { show, say }) {
  const { robot, objects, personas } = home;
  const held = () => Object.keys(objects).find((name) => objects[name].location === 'robot');
  const change = (target, changes) => {
    Object.assign(target, changes);
    return show();
  };

  function placeOrPerson(target) {
    const name = plain(target);
    if (Object.hasOwn(personas, name)) return name;
    if (!Object.hasOwn(objects, name)) return findPlace(target);
    return name === held() ? robot.location : objects[name].location;
  }

  function requireReach(location, what) {
    const { x, floor, height } = spotOf(home, location);
    if (floor !== robot.floor || Math.abs(x - robot.x) > REACH[robot.arm])
      throw new Error(`${what} is out of reach: drive to ${location} first`);
    if (height > HIGHEST[robot.torso]) throw new Error(`${what} is out of reach: raise the torso first`);
  }

  return {
    get_scene_info() {
      const { location, arm, torso } = robot;
      const places = [...PLACES.keys()];
      return structuredClone({ objects, personas, places, robot: { location, arm, torso, holding: held() } });
    },
    get_request: () => ({ ...home.request }),
    say: (text) => say(String(text)),
    async drive_to(target) {
      const location = placeOrPerson(target);
      if (location === robot.location) return;
      const { x, floor } = spotOf(home, location);
      if (floor !== robot.floor) {
        await change(robot, { x: LIFT_X });
        await change(robot, { floor });
      }
      await change(robot, { x: x - STANDS_OFF, location });
    },
    async grasp_object(given) {
      const name = oneOf(given, Object.keys(objects), 'the object');
      if (held()) throw new Error(`the robot is holding the ${held()} already`);
      requireReach(objects[name].location, `the ${name}`);
      await change(objects[name], { location: 'robot' });
    },
    async drop_object() {
      if (!held()) throw new Error('the robot is holding nothing');
      requireReach(robot.location, robot.location);
      await change(objects[held()], { location: robot.location });
    },
    set_arm_configuration: async (arm) => change(robot, { arm: oneOf(arm, Object.keys(REACH), 'the arm') }),
    set_torso_configuration: async (torso) => change(robot, { torso: oneOf(torso, Object.keys(HIGHEST), 'the torso') }),
  };
}
