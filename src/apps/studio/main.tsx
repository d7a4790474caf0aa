import { render } from 'preact';
import { loadHooks } from '../../activities/list.ts';
import { RosterCopy } from '../../platform/client/roster-copy.ts';
import { fetchServerInfo, pair } from '../../platform/client/server.ts';
import { BUNDLED } from '../../platform/library/bundled.ts';
import { visitStudy } from '../../platform/sync/open-study.ts';
import '../../platform/ui/base.css';
import './studio.css';
import { loadOnce } from '../../core/util/once.ts';
import { Frame } from './frame.tsx';
import { PreviewStage } from './preview/preview-stage.ts';
import { historyReader } from './storage/child-history.ts';
import { Folders } from './storage/folders.ts';
import { KeptDrafts } from './storage/kept-drafts.ts';
import { Studio } from './studio.ts';

async function start(): Promise<void> {
  pair('console');
  const server = await fetchServerInfo();
  const study = await visitStudy(server.study);
  const roster = new RosterCopy(study, server.role, 'console');
  const folders = new Folders(server, study);
  const studio = new Studio({
    folders,
    roster,
    kept: new KeptDrafts(study),
    historyOf: historyReader(study),
    bundled: BUNDLED,
  });
  await Promise.all([folders.open(), roster.freshen()]);
  await studio.relist();
  // A story must still download after the server has gone, so the code for that is fetched now.
  loadHooks('importing').catch(() => undefined);
  // The children's last levels decide where a story opens.
  void roster.refresh(true);
  // A child may have been added in the console meanwhile.
  window.addEventListener('focus', () => void roster.refresh(true));
  const preview = loadOnce(async () => new PreviewStage(roster, server.settings));
  render(<Frame studio={studio} loadPreview={preview} />, document.querySelector('#studio') as HTMLElement);
}

void start();
