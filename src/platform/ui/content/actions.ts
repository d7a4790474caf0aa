import type * as actions from '../../library/content-actions.ts';

export type ContentActions = typeof actions;

export const loadActions = (): Promise<ContentActions> => import('../../library/content-actions.ts');

/** Runs an adult's request. `failure` opens the notice if it fails, and the text that `work` gives is shown otherwise. */
export type Attempt = (failure: string, work: (actions: ContentActions) => Promise<string>) => void;
