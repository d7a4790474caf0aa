import { DecisionLog } from './decision-log.ts';
import { diskFaultOf, FolderFault } from './disk-faults.ts';
import { FolderCare, requireUsable } from './folder-care.ts';
import { Notices } from './notices.ts';
import { Recovery, type RecoveryParts } from './recovery.ts';
import { SessionIndex } from './session-index.ts';
import { Signer } from './signer.ts';
import { StudyFolder } from './study-folder.ts';
import { Tablets } from './tablets.ts';

/** A data folder while it is served. */
export interface ServedStudy extends RecoveryParts {
  care: FolderCare;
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
  const tablets = new Tablets(folder, signer, (made) => decisions.add(made));
  const parts = { folder, tablets, signer, decisions, notices: new Notices(root, log) };
  const recovery = new Recovery(parts);
  const care = new FolderCare(folder, log);
  await requireUsable(folder);
  await care.check();
  care.printNotices();
  if (await folder.data.exists()) {
    await recovery.start().catch(async (error) => {
      // On a full disk, unpairings hold without being saved. Deletions that cannot be applied again stop the start.
      if (!diskFaultOf(error) || error instanceof FolderFault) throw error;
      await recovery.deleted();
    });
    // So that the lists are ready before a page asks.
    index.outlines().catch(() => undefined);
  }
  return { ...parts, care, index, recovery };
}
