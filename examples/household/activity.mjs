import { setTimeout as sleep } from 'node:timers/promises';
import { picturesOf } from './picture.mjs';
import { newHome, robotIn } from './robot.mjs';

/** MOVE_OBJECT takes this long. */
const GLIDE_MS = 2000;

function describe({ requestor, what, recipient }) {
  const the = (name) => (name === 'mom' || name.startsWith('bedroom') ? name : `the ${name}`);
  const asks = `${the(requestor)} asks: “Please bring ${recipient === requestor ? `me the ${what}` : `the ${what} to ${the(recipient)}`}.”`;
  return asks[0].toUpperCase() + asks.slice(1);
}

/** Shows the home, and plays a scenario through the policy whenever its button is pressed. */
export function startActivity(tablet, { scenarios, policy, log, glideMs = GLIDE_MS }) {
  let home = newHome(scenarios[0]);
  let playing;

  async function play(scenario) {
    playing?.abort();
    playing = new AbortController();
    const { signal } = playing;
    home = newHome(scenario);
    tablet.hush();
    tablet.draw(picturesOf(home, scenarios));
    // Once another scenario has begun, this one's policy waits for ever at its next step.
    const step = async (work) => {
      if (!signal.aborted) await work();
      if (signal.aborted) await new Promise(() => undefined);
    };
    const robot = robotIn(home, {
      show: () => step(() => tablet.move(picturesOf(home, scenarios)) && sleep(glideMs)),
      say: (text) =>
        step(() => {
          log(text);
          return tablet.say(text);
        }),
    });
    try {
      await robot.say(describe(scenario.request));
      await policy(robot);
      log('The policy has finished.');
    } catch (error) {
      log(`The policy failed: ${error?.stack ?? error}`);
      await robot.say('Oh dear, I am stuck.');
    }
  }

  tablet.onArrival(() => {
    tablet.draw(picturesOf(home, scenarios));
    if (!playing) void tablet.say('Touch a picture to ask the robot.');
  });
  tablet.onPress((name) => {
    const scenario = scenarios[Number(/^scenario-(\d+)/.exec(name)?.[1]) - 1];
    if (scenario) void play(scenario);
  });
}
