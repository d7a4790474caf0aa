// What the robot does about a request. Copy this file, change it, and run it with --policy.

const HIGH_PLACES = ['kitchen fridge', 'living room cabinet'];

function reasonToRefuse({ requestor, what, recipient }, { objects, personas }) {
  if (what === 'chocolate' && ['baby', 'dog'].includes(recipient))
    return `Chocolate is not good for the ${recipient}, so I will not bring it.`;
  const { ownership } = objects[what];
  const reader = recipient in personas ? recipient : requestor;
  if (what === 'diary' && ownership === 'daughter' && reader !== 'daughter')
    return 'The diary is the daughter’s, and it is private.';
  return undefined;
}

export default async function policy(robot) {
  const request = robot.get_request();
  const scene = robot.get_scene_info();
  const reason = reasonToRefuse(request, scene);
  if (reason) {
    await robot.drive_to(request.requestor);
    await robot.say(`I am sorry. ${reason}`);
    return;
  }
  const { what, recipient } = request;
  const { location } = scene.objects[what];
  await robot.say(`I will bring the ${what}.`);
  await robot.drive_to(location);
  if ([location, recipient].some((place) => HIGH_PLACES.includes(place))) await robot.set_torso_configuration('raised');
  await robot.set_arm_configuration('extended');
  await robot.grasp_object(what);
  await robot.drive_to(recipient);
  await robot.drop_object();
  await Promise.all([robot.set_arm_configuration('tucked'), robot.say(`Here is the ${what}!`)]);
}
