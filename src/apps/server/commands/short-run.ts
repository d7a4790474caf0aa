import { setFlagsFromString } from 'node:v8';

/**
 * For a command that ends within seconds. V8's inlining would take a quarter of its processor time, to make code that is
 * ready too late to repay it. Call it before any work, when nothing has been optimised.
 */
export function tuneForShortRun(): void {
  setFlagsFromString('--no-turbo-inlining');
}
