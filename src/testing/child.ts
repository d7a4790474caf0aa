import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from '@playwright/test';
import type { KeyframeObject } from '../stage/keyframe.ts';
import type { Fingers } from './fingers.ts';

export interface Question {
  /** From 1, through the whole game. */
  number: number;
  /** From 1. */
  attempt: number;
  correct: string[];
  incorrect: string[];
}

export interface ChildOptions {
  /** The name to press, or undefined to sit still. By default, the right answer. */
  answer?(question: Question): string | undefined;
  /** Stops before END, when this is true of a question. For a controller that never reports END. */
  stopAt?(question: Question): boolean;
  timeoutMs?: number;
}

export interface ChildReport {
  /** The names pressed in answer to questions, in order. */
  pressed: string[];
  /** END's `performance`, parsed. Undefined when the child stopped first. */
  performance: Record<string, number> | undefined;
}

const LOOK_EVERY_MS = 15;
// With no sign of having been heard by then, a child tries again.
const TIMEOUT_MS = 2500;

/** A press that the robot has yet to answer. */
interface Waiting {
  on: string;
  lines: number;
  since: number;
}

function misplacedScene(scene: KeyframeObject[]): KeyframeObject | undefined {
  return scene.find(
    ({ draggable, correctSlot, slot, offSlot }) => draggable && correctSlot > 0 && slot !== correctSlot && !offSlot,
  );
}

/** A simulated child: it presses start, answers each question, and puts scenes in order, all by touch. */
export async function playChild(page: Page, fingers: Fingers, options: ChildOptions = {}): Promise<ChildReport> {
  const { answer = ({ correct }) => correct[0], stopAt = () => false, timeoutMs = 120_000 } = options;
  const deadline = Date.now() + timeoutMs;
  const pressed: string[] = [];
  const question = { key: '', number: 0, attempt: 0 };
  let waiting: Waiting | undefined;
  for (; Date.now() < deadline; await sleep(LOOK_EVERY_MS)) {
    const { scene, game } = await page.evaluate(() => ({ scene: window.opal.scene(), game: window.opal.game() }));
    if (game.state === 'END') return { pressed, performance: JSON.parse(game.performance || '{}') };
    const named = (flag: 'isCorrect' | 'isIncorrect'): string[] =>
      scene.filter((object) => object[flag]).map(({ name }) => name);
    const start = scene.find(({ name }) => name.includes('start_button'));
    const key = `${game.questions} ${start ? 'start' : ''}`;
    const isAnswered = waiting && game.robotLines > waiting.lines && !game.isRobotBusy;
    if (waiting && waiting.on === key && !isAnswered && Date.now() - waiting.since < TIMEOUT_MS) continue;
    const press = async (name: string): Promise<void> => {
      // The stage may have moved on since the child looked.
      if (
        !(await fingers.down(name).then(
          () => true,
          () => false,
        ))
      )
        return;
      await fingers.up();
      waiting = { on: key, lines: game.robotLines, since: Date.now() };
      if (!start) pressed.push(name);
    };
    const misplaced = misplacedScene(scene);
    if (start) await press(start.name);
    else if (game.isAsking && named('isCorrect').length > 0) {
      if (question.key !== key) Object.assign(question, { key, number: question.number + 1, attempt: 0 });
      else if (named('isCorrect').includes(pressed.at(-1) ?? '') && isAnswered && question.attempt > 0) continue;
      const asked = {
        number: question.number,
        attempt: question.attempt + 1,
        correct: named('isCorrect'),
        incorrect: named('isIncorrect'),
      };
      if (stopAt(asked)) return { pressed, performance: undefined };
      const choice = answer(asked);
      if (choice === undefined) continue;
      question.attempt += 1;
      await press(choice);
    } else if (misplaced) {
      await fingers.down(misplaced.name);
      await fingers.move(`scene-slot${misplaced.correctSlot - 1}`, 0, 3);
      await fingers.up();
    }
  }
  throw new Error(`The game did not end in ${timeoutMs} ms. The child pressed: ${pressed.join(', ') || 'nothing'}.`);
}
