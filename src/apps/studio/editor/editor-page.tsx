import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { useSignals, useWindowEvent } from '../../../platform/ui/hooks.ts';
import { useLoaded } from '../../../platform/ui/use-loaded.ts';
import { Empty } from '../../../platform/ui/widgets.tsx';
import { levelOfAudience } from '../child-levels.ts';
import { type Draft, type Level, sceneOf } from '../model/draft.ts';
import { doubtsIn, renaming } from '../model/draft-names.ts';
import { levelHeardAt } from '../model/levels.ts';
import { withPerson } from '../model/people-edits.ts';
import { withLevel } from '../model/scene-edits.ts';
import { PreviewPanel } from '../preview/preview-panel.tsx';
import type { PreviewStage } from '../preview/preview-stage.ts';
import { QuestionList } from '../questions/question-list.tsx';
import { addressOfStory, draftInAddress, storyInAddress } from '../story-address.ts';
import type { Studio } from '../studio.ts';
import { type Editing, EditingContext, type Selection } from './editing.ts';
import { EditorHeader } from './editor-header.tsx';
import { type NameChange, NameChangeDialog } from './name-question.tsx';
import { SaveNotices } from './save-notices.tsx';
import { ScenePicturePanel } from './scene-picture-panel.tsx';
import { SceneStrip } from './scene-strip.tsx';
import { EndingWords, SceneWords } from './scene-words.tsx';
import { StorySaver } from './story-saver.ts';

/** The nearest selection that the draft has, as an undo or a change made elsewhere may remove what was selected. */
function within(draft: Draft, wanted: Selection): { level: Level; selection: Selection } {
  const level = levelHeardAt(draft, wanted.level);
  const scene = wanted.scene === undefined ? undefined : Math.min(wanted.scene, level.scenes.length - 1);
  const question = level.questions[wanted.question ?? -1];
  const isShown = question && (scene === undefined || sceneOf(question) === scene);
  return { level, selection: { level: level.level, scene, question: isShown ? wanted.question : undefined } };
}

function useShortcuts(saver: StorySaver, save: () => void): void {
  useWindowEvent('keydown', (event) => {
    if (!(event.ctrlKey || event.metaKey) || event.altKey || document.querySelector('dialog[open]')) return;
    const actions: Record<string, () => void> = {
      z: () => saver.story.step(event.shiftKey ? 1 : -1),
      y: () => saver.story.step(1),
      s: save,
    };
    const action = actions[event.key.toLowerCase()];
    if (action) event.preventDefault();
    action?.();
  });
  useWindowEvent('beforeunload', (event) => {
    if (saver.story.takes.size > 0 || (saver.keepProblem && saver.hasChanges)) event.preventDefault();
  });
}

/** The tab's entry in the browser's history names its draft, so that a reload opens that and no other tab's. */
function useOwnDraft(saver: StorySaver): void {
  const { key, wanted } = saver;
  useLayoutEffect(() => {
    // The author may be on the way back to the library already.
    if (storyInAddress(location.hash))
      history.replaceState({ draft: wanted.own }, '', addressOfStory(key, wanted.chosen));
  }, [key, wanted.own]);
  useLayoutEffect(() => saver.resume(), [saver]);
  useWindowEvent('pageshow', () => saver.resume());
}

interface Opened {
  saver: StorySaver;
  preview: PreviewStage;
  /** The level of the child whom the story is for, or of most children. */
  startLevel: number;
}

function Editor({ studio, saver, preview, startLevel }: Opened & { studio: Studio }): JSX.Element {
  const { story } = saver;
  useSignals(saver.changed, story.changed);
  const [wanted, setWanted] = useState<Selection>({ level: startLevel, scene: 0 });
  const [showsUnfinished, setShowsUnfinished] = useState(false);
  const { level, selection } = within(story.draft, wanted);
  const [nameChange, setNameChange] = useState<NameChange>();
  const { onlyFor } = story.draft;
  const { value: audienceLevel = startLevel } = useLoaded(() => levelOfAudience(onlyFor, studio), onlyFor.join());
  useLayoutEffect(() => {
    if (onlyFor.length > 0) setWanted((old) => ({ ...old, level: audienceLevel }));
  }, [audienceLevel, onlyFor.join()]);
  useOwnDraft(saver);

  const changeNames: Editing['changeNames'] = (search, carryOut) =>
    doubtsIn(story.draft, search).length > 0 ? setNameChange({ search, carryOut }) : carryOut();

  const save = async (options?: { asCopy: boolean }): Promise<void> => {
    await saver.save(options);
    const first =
      saver.state.kind === 'has errors' ? story.problems.find(({ severity }) => severity === 'error') : undefined;
    setShowsUnfinished(first !== undefined);
    const question = story.draft.levels.find((each) => each.level === first?.level)?.questions[first?.question ?? -1];
    if (first?.level && (question || first.scene !== undefined))
      setWanted({ level: first.level, scene: question ? sceneOf(question) : first.scene, question: first.question });
  };
  useShortcuts(saver, () => void save());
  const editing: Editing = {
    studio,
    story,
    preview,
    draft: story.draft,
    level,
    selection,
    showsUnfinished,
    audienceLevel,
    changeNames,
    changePerson: (person) => {
      const oldName = story.draft.people.find(({ key }) => key === person.key)?.name ?? '';
      changeNames(renaming(oldName, person.name), () => story.edit((old) => withPerson(old, person)));
    },
    select: (change) => setWanted({ ...selection, question: undefined, ...change }),
    editLevel: (change, thing) =>
      story.edit((draft) => withLevel(draft, level.level, change), thing && `${level.level} ${thing}`),
  };
  const { scene } = selection;
  return (
    <EditingContext.Provider value={editing}>
      <EditorHeader saver={saver} onSave={() => void save()} />
      <SaveNotices saver={saver} onSaveCopy={() => void save({ asCopy: true })} />
      <main class="editor">
        <SceneStrip />
        <div class="middle">
          {scene === undefined ? <QuestionList /> : <ScenePicturePanel key={`${level.level} ${scene}`} index={scene} />}
        </div>
        <div class="side">
          <PreviewPanel />
          <div class="side-fields" key={`${level.level} ${scene}`}>
            {scene === undefined ? <EndingWords /> : <SceneWords index={scene} />}
            {scene !== undefined && <QuestionList scene={scene} />}
          </div>
        </div>
      </main>
      {nameChange && <NameChangeDialog change={nameChange} onClose={() => setNameChange(undefined)} />}
    </EditingContext.Provider>
  );
}

export function EditorPage(props: {
  studio: Studio;
  storyKey: string;
  loadPreview(): Promise<PreviewStage>;
}): JSX.Element | null {
  const { studio, storyKey, loadPreview } = props;
  const open = async (): Promise<Opened> => {
    const wanted = { own: history.state?.draft, chosen: draftInAddress(location.hash) };
    const [saver, preview] = await Promise.all([StorySaver.open(studio, storyKey, wanted), loadPreview()]);
    const { onlyFor, levels } = saver.story.draft;
    return { saver, preview, startLevel: levels.length > 1 ? await levelOfAudience(onlyFor, studio) : 1 };
  };
  const { value, problem } = useLoaded(open, storyKey);
  const { saver, preview } = value ?? {};
  useEffect(
    () => () => {
      saver?.close();
      preview?.hush();
    },
    [saver, preview],
  );
  if (value) return <Editor studio={studio} {...value} />;
  return problem === undefined ? null : (
    <main>
      <Empty title="This story cannot be opened">
        <p role="alert">{problem}</p>
        <a class="button" href="#stories">
          All stories
        </a>
      </Empty>
    </main>
  );
}
