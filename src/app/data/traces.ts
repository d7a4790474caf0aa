import { Stash } from '../../journal/stash.ts';
import type { BrowserStore } from '../../journal/store.ts';
import { lastLaunch, lastParticipant } from '../saved.ts';
import { SceneMemory } from '../scene-memory.ts';
import { localStore } from '../stored.ts';

/** Removes all that this browser has of a participant, and retires the name. */
export async function deleteFromBrowser(store: BrowserStore, participant: string): Promise<void> {
  await store.delete(participant);
  Stash.forget(localStore(), participant);
  SceneMemory.forget(participant);
  if (lastParticipant.read() === participant) lastParticipant.write(undefined);
  if (lastLaunch.read()?.participant?.trim() === participant) lastLaunch.write(undefined);
}
