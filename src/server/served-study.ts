import { DecisionLog } from './decision-log.ts';
import { Notices } from './notices.ts';
import { Recovery, type RecoveryParts } from './recovery.ts';
import { SessionIndex } from './session-index.ts';
import { Signer } from './signer.ts';
import { StudyFolder } from './study-folder.ts';
import { Tablets } from './tablets.ts';

/** A data folder while it is served. */
export interface ServedStudy extends RecoveryParts {
  index: SessionIndex;
  recovery: Recovery;
}

interface StudyOptions {
  token?: string;
  home?: string;
  log?: (text: string) => void;
}

export async function serveStudy(
  root: string,
  { token, home, log = () => undefined }: StudyOptions,
): Promise<ServedStudy> {
  const folder = new StudyFolder(root);
  const index = new SessionIndex(folder.data);
  const signer = new Signer(folder, token);
  const decisions = new DecisionLog(folder, home, log);
  const tablets = new Tablets(root, signer, (made) => decisions.add(made));
  const parts = { folder, tablets, signer, decisions, notices: new Notices(root, log) };
  const recovery = new Recovery(parts);
  if (await folder.data.exists()) {
    // Finishes any deletion that was interrupted, and has the lists ready before a page asks.
    await Promise.all([recovery.start(), folder.roster()]);
    index.outlines().catch(() => undefined);
  }
  return { ...parts, index, recovery };
}
