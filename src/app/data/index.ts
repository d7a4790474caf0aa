import type { App } from '../app.ts';
import { Keeper } from './keeper.ts';

let keeper: Keeper | undefined;

/** The page's one keeper. Asking for it starts the backup. */
export function keeperOf(app: App): Keeper {
  keeper ??= new Keeper(app);
  return keeper;
}
