import type { Closing } from './play-state.ts';

/** How the session ends, by the outcome of an assent item that was not answered yes. */
export const NO_ASSENT = {
  answered: { ending: 'declined', detail: 'the child said no when asked for assent' },
  passed: { ending: 'declined', detail: 'the child passed when asked for assent' },
  skipped: { ending: 'declined', detail: 'the child gave no answer when asked for assent' },
} satisfies Record<string, Closing>;
