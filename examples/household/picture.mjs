// Turns the state of the home into the pictures that show it. It knows nothing of the tablet.
import { readdirSync } from 'node:fs';
import { LIFT_X, PLACES } from './places.mjs';

const DRAWN = readdirSync(new URL('content/graphics/household/things', import.meta.url));

export const ARM_REACH = { tucked: 0, extended: 26 };
export const TORSO_RISE = { lowered: -12, normal: 0, raised: 42 };
const GRIPPER = { x: 46, y: 50 };
const OFF_STAGE = 460;

/** Smaller is nearer the child. */
const DEPTH = { lift: 6, persona: 5, thing: 4, robot: 2, held: 1, button: 0 };

const thingGraphic = (name) => `things/${DRAWN.includes(`${name}.svg`) ? name : 'parcel'}`;

/** How far along its place a thing or a person stands, when several share it. */
function spread(members, name, gap) {
  const sharing = Object.keys(members).filter((other) => members[other].location === members[name].location);
  return (sharing.indexOf(name) - (sharing.length - 1) / 2) * gap;
}

/** Where a person, a thing's location or a place is: `x`, the `floor` under it, and its `height` above that. */
export function spotOf({ personas }, name) {
  if (!Object.hasOwn(personas, name)) return PLACES.get(name);
  const { location, state } = personas[name];
  const { x, floor, height, isSeat } = PLACES.get(location);
  return { x: x + spread(personas, name, 60), floor, height: isSeat && state !== 'standing' ? height : 6 };
}

function thingPosition(home, name) {
  const { robot, objects, personas } = home;
  const { location } = objects[name];
  if (location === 'robot')
    return [robot.x + GRIPPER.x + ARM_REACH[robot.arm], robot.floor + GRIPPER.y + TORSO_RISE[robot.torso], DEPTH.held];
  const { x, floor, height } = spotOf(home, location);
  const inHand = Object.hasOwn(personas, location) ? { x: -22, y: 22 } : { x: 0, y: 0 };
  return [x + inHand.x + spread(objects, name, 30), floor + height + inHand.y, DEPTH.thing];
}

/** A thought bubble beside whoever is asking. It floats away when the wish has come true. */
function wish(home) {
  const { requestor, what, recipient } = home.request;
  const { x, floor, height } = spotOf(home, requestor);
  const isSmall = ['baby', 'dog'].includes(requestor) || home.personas[requestor].state === 'sleeping';
  const left = Math.min(x + 72, 610);
  const overhead = floor + Math.min(184, height + (isSmall ? 100 : 160));
  const top = home.objects[what].location === recipient ? OFF_STAGE : overhead;
  return [
    { name: 'wish', graphic: 'wish', position: [left, top, DEPTH.persona] },
    { name: 'wish-thing', graphic: thingGraphic(what), position: [left, top - 17, DEPTH.thing] },
  ];
}

function buttons(scenarios) {
  return scenarios.flatMap(({ request }, index) => {
    const x = (index - (scenarios.length - 1) / 2) * Math.min(120, 1200 / scenarios.length);
    return [
      { name: `scenario-${index + 1}`, graphic: 'button', position: [x, -326, DEPTH.held] },
      {
        name: `scenario-${index + 1}-icon`,
        graphic: thingGraphic(request.what),
        position: [x, -351, DEPTH.button],
        size: 145,
      },
    ];
  });
}

export function picturesOf(home, scenarios) {
  const { x, floor, arm, torso } = home.robot;
  const shoulders = floor + TORSO_RISE[torso];
  return [
    ...Object.entries(home.personas).map(([name, { state }]) => {
      const spot = spotOf(home, name);
      return {
        name,
        graphic: `personas/${name}-${state}`,
        position: [spot.x, spot.floor + spot.height, DEPTH.persona],
      };
    }),
    ...wish(home),
    ...Object.keys(home.objects).map((name) => ({
      name,
      graphic: thingGraphic(name),
      position: thingPosition(home, name),
    })),
    { name: 'lift', graphic: 'lift', position: [LIFT_X, floor, DEPTH.lift] },
    { name: 'robot', graphic: 'robot/base', position: [x, floor, DEPTH.robot] },
    { name: 'robot-arm', graphic: 'robot/arm', position: [x + ARM_REACH[arm], shoulders, DEPTH.robot] },
    { name: 'robot-torso', graphic: 'robot/torso', position: [x, shoulders, DEPTH.robot] },
    ...buttons(scenarios),
  ];
}
