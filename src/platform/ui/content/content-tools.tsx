import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { counted } from '../../../core/util/counted.ts';
import { messageOf } from '../../../core/util/errors.ts';
import { someOf } from '../../../core/util/some-of.ts';
import { canPickFolders } from '../../client/platform.ts';
import type { Clash, ClashChoice } from '../../content/importing/import-plan.ts';
import type { ImportShare, SessionQuestion } from '../../content/importing/session-changes.ts';
import type { ContentHome } from '../../library/home.ts';
import type { ImportOptions } from '../../library/import-files.ts';
import { listStoredPacks } from '../../library/packs.ts';
import { languagesOf } from '../../study/child-profile.ts';
import type { Roster } from '../../study/roster.ts';
import { FileButton } from '../file-button.tsx';
import { useSignals } from '../hooks.ts';
import { useLoaded } from '../use-loaded.ts';
import { type Attempt, loadActions } from './actions.ts';
import { ClashDialog } from './clash-dialog.tsx';
import './content-tools.css';
import { HeldList } from './held-content.tsx';
import { ImportList } from './import-list.tsx';
import { SessionDialog } from './session-dialog.tsx';
import { StoredPacks } from './stored-packs.tsx';

interface ContentToolsProps {
  home: ContentHome;
  roster: Roster;
  /** The page's language setting, for a study that has none of its own. */
  language?: string;
  tablet?: ImportOptions['tablet'];
  /** Hears that an import has begun, and then whether it was refused. */
  onImport?(state: 'begun' | 'refused'): void;
  /** More buttons, beside those that import. */
  children?: ComponentChildren;
}

function describeHome({ kind, lacksRights }: ContentHome): string {
  if (kind === 'server') return 'An import is added to the study on the server, and reaches every tablet.';
  const why = lacksRights
    ? 'this device lacks the operator’s token. To reach every tablet, import in the console'
    : 'there is no server to keep it';
  return `An import stays in this browser, and reaches no other tablet: ${why}.`;
}

/** Imports into a study's content, and shows what is there. The start screen, the studio and the console all have it. */
export function ContentTools({ home, roster, language, tablet, onImport, children }: ContentToolsProps): JSX.Element {
  const { library } = home;
  useSignals(library.changed);
  const [progress, setProgress] = useState<{ done: number; total: number }>();
  const [outcome, setOutcome] = useState<{ isGood: boolean; text: string }>();
  const [question, setQuestion] = useState<{ clashes: Clash[]; answer(choice: ClashChoice): void }>();
  const [ofSessions, setOfSessions] = useState<{ question: SessionQuestion; answer(share: ImportShare): void }>();
  const isBusy = progress !== undefined;
  const overview = useLoaded(
    async () => (library.ownLayers.length > 0 ? (await loadActions()).overviewOf(home) : undefined),
    library.content,
    outcome,
  );
  const tellsBundled = useLoaded(
    async () => (library.ownLayers.length > 0 ? (await loadActions()).readTellsBundled(home) : undefined),
    library.content,
  );
  const listProblem = overview.problem ?? tellsBundled.problem;
  // Where the browser forbids storage there are no packs, and an import says why.
  const { value: packs = [] } = useLoaded(() => listStoredPacks(home), library.content, outcome);
  const { value: hidden = [] } = useLoaded(
    async () => (library.local ? (await loadActions()).hiddenByBrowser(home) : []),
    library.content,
  );

  const attempt: Attempt = async (failure, work) => {
    setProgress({ done: 0, total: 0 });
    const result = await loadActions()
      .then(work)
      .then(
        (text) => ({ isGood: true, text }),
        (error) => ({ isGood: false, text: `${failure} ${messageOf(error)}` }),
      );
    setProgress(undefined);
    setOutcome(result);
  };
  const { studyLanguage } = languagesOf(roster, '', language);
  const options: ImportOptions = {
    studyLanguage,
    tablet,
    progress: (done, total) => setProgress({ done, total }),
    choose: (clashes) =>
      new Promise<ClashChoice>((answer) => setQuestion({ clashes, answer })).finally(() => setQuestion(undefined)),
    chooseShare: (asked) =>
      new Promise<ImportShare>((answer) => setOfSessions({ question: asked, answer })).finally(() =>
        setOfSessions(undefined),
      ),
  };
  const bringIn = (picked: File[]): void => {
    onImport?.('begun');
    attempt('Nothing was imported.', ({ importFiles }) =>
      importFiles(home, picked, options).catch((error) => {
        onImport?.('refused');
        throw error;
      }),
    );
  };
  const picker = { multiple: true, disabled: isBusy, onPick: bringIn };

  return (
    <div class="content-tools">
      <p class="hint">{describeHome(home)}</p>
      <div class="content-buttons">
        <FileButton {...picker} name="content-files" text="Import a zip or files" isPrimary />
        {canPickFolders() && <FileButton {...picker} name="content-folder" text="Import a folder" isFolder />}
        {children}
      </div>
      <div role="status">
        {progress ? (
          <label class="importing hint">
            {progress.total > 0 ? `Importing ${progress.done} of ${counted(progress.total, 'file')}…` : 'Working…'}
            <progress max={progress.total || 1} value={progress.done} />
          </label>
        ) : (
          outcome?.text && <p class={outcome.isGood ? 'notice good' : 'notice'}>{outcome.text}</p>
        )}
      </div>
      {listProblem && <p class="notice">What was imported cannot be listed: {listProblem}</p>}
      {hidden.length > 0 && (
        <p class="notice caution">
          This browser has its own version, which hides the study’s {someOf(hidden)}. Other tablets use the study’s. To
          use it here too, remove this browser’s version below.
        </p>
      )}
      <fieldset disabled={isBusy}>
        {overview.value && (
          <>
            <HeldList held={overview.value.held} home={home} roster={roster} attempt={attempt} />
            <ImportList
              home={home}
              imports={overview.value.imports}
              tellsBundled={tellsBundled.value}
              studyLanguage={studyLanguage}
              attempt={attempt}
            />
          </>
        )}
        <StoredPacks home={home} packs={packs} options={options} attempt={attempt} />
      </fieldset>
      {ofSessions && <SessionDialog question={ofSessions.question} onChoose={ofSessions.answer} />}
      {question && <ClashDialog clashes={question.clashes} onChoose={question.answer} />}
    </div>
  );
}
