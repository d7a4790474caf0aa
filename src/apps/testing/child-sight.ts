import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from '@playwright/test';
import { GAME_COMMAND, GAME_STATE } from '../../core/messages/constants.ts';
import { GAME_TOPICS } from '../../core/messages/topics.ts';
import type { KeyframeObject } from '../../core/stage/keyframe.ts';
import type { GameWatch } from '../../platform/runtime/game-watch.ts';

/** What the manager has done, which is over too soon to be seen by looking. */
interface Managing {
  /** The child has been given more time, though the game still reports PAUSED. */
  isWaitingAgain: boolean;
  /** For each skipped response, how many lines the robot had been given by then. */
  skips: number[];
}

/** All that the simulated child knows at one moment. */
export interface Sight extends Managing {
  scene: KeyframeObject[];
  game: GameWatch;
  isLoading: boolean;
  answersWait: boolean;
  /** A choice that has been made, and could still be changed. */
  chosen: string | undefined;
}

const WORKER_ANSWER_MS = 2000;
const NAMES = {
  commands: GAME_TOPICS.command.name,
  states: GAME_TOPICS.state.name,
  wait: GAME_COMMAND.WAIT_FOR_RESPONSE,
  skip: GAME_COMMAND.SKIP_RESPONSE,
  playing: [GAME_STATE.IN_PROGRESS, GAME_STATE.TUTORIAL] as number[],
};

export function look(page: Page): Promise<Sight> {
  return page.evaluate(({ commands, states, wait, skip, playing }) => {
    const { opal } = window;
    const notes = window as { opalManaging?: Managing };
    const managing = notes.opalManaging ?? { isWaitingAgain: false, skips: [] };
    if (!notes.opalManaging) {
      notes.opalManaging = managing;
      opal.subscribe<{ command: number }>(commands, ({ command }) => {
        managing.isWaitingAgain = command === wait;
        if (command === skip) managing.skips.push(opal.game().robotLines);
      });
      opal.subscribe<{ state: number }>(states, ({ state }) => {
        if (playing.includes(state)) managing.isWaitingAgain = false;
      });
    }
    const { isLoading, answersWait = false, chosen } = opal.stats();
    return { ...managing, scene: opal.scene(), game: opal.game(), isLoading, answersWait, chosen };
  }, NAMES);
}

/** Lets the page hear all that its nodes are sending. Between two lines, a robot reports that it is idle. */
export async function catchUp(page: Page): Promise<void> {
  const nextTask = (): Promise<unknown> => new Promise((resolve) => setTimeout(resolve));
  const workers = Promise.allSettled(page.workers().map((worker) => worker.evaluate(nextTask)));
  await Promise.race([workers, sleep(WORKER_ANSWER_MS, undefined, { ref: false })]);
  // A message, unlike a timer, queues behind those from the workers, and comes even when a test holds the page's clock.
  await page.evaluate(
    () =>
      new Promise<void>((resolve) => {
        const { port1, port2 } = new MessageChannel();
        port1.addEventListener('message', () => resolve(port1.close()));
        port1.start();
        port2.postMessage(null);
      }),
  );
}
