import type { RosterCopy } from '../client/roster-copy.ts';
import type { ServerInfo } from '../client/server.ts';
import type { PreviewPlayer } from './preview-player.ts';

let player: PreviewPlayer | undefined;

/** A page has one, made at its first preview, since a stage's canvas and sound are never given back. */
export async function previewPlayerOf(roster: RosterCopy, server: ServerInfo): Promise<PreviewPlayer> {
  const { PreviewPlayer } = await import('./preview-player.ts');
  player ??= new PreviewPlayer(roster, server);
  return player;
}
