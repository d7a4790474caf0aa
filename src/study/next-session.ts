import type { Journal } from '../journal/journal.ts';

/** Where a participant has got to, for the adult who is about to start their session. */
export interface NextSession {
  nextSession: number;
  text: string;
}

export async function findNextSession(journal: Journal, participant: string): Promise<NextSession> {
  const stories = (await journal.history(participant)).filter(({ kind }) => kind === 'story');
  const last = stories.sort((a, b) => a.session - b.session).at(-1);
  if (!last) return { nextSession: 1, text: 'New on this tablet: starts at level 1.' };
  const isUnfinished = Boolean(await journal.checkpoint(participant, last.session));
  return {
    nextSession: last.session + Number(!isUnfinished),
    text: `Last played session ${last.session}, at level ${last.level}${isUnfinished ? ', and did not finish it' : ''}.`,
  };
}
