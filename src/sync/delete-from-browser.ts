import { lastLaunch, lastParticipant } from '../client/saved.ts';
import { SceneMemory } from '../client/scene-memory.ts';
import { localStore } from '../client/stored.ts';
import type { BrowserStore } from '../journal/store.ts';
import { UnwrittenStore } from '../journal/unwritten-store.ts';

/** Removes all that this browser has of a participant, and retires the name. */
export async function deleteFromBrowser(store: BrowserStore, participant: string): Promise<void> {
  await store.delete(participant);
  UnwrittenStore.forget(localStore(), participant);
  SceneMemory.forget(participant);
  if (lastParticipant.read() === participant) lastParticipant.write(undefined);
  if (lastLaunch.read()?.participant?.trim() === participant) lastLaunch.write(undefined);
}
