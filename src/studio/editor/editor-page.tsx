import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { useSignals } from '../../ui/hooks.ts';
import { useLoaded } from '../../ui/use-loaded.ts';
import { Empty } from '../../ui/widgets.tsx';
import { type Draft, type Level, sceneOf } from '../model/draft.ts';
import { withLevel } from '../model/scene-edits.ts';
import { PreviewPanel } from '../preview/preview-panel.tsx';
import type { PreviewStage } from '../preview/preview-stage.ts';
import { QuestionList } from '../questions/question-list.tsx';
import { addressOfStory } from '../story-address.ts';
import type { Studio } from '../studio.ts';
import { type Editing, EditingContext, type Selection } from './editing.ts';
import { EditorHeader } from './editor-header.tsx';
import { SaveNotices } from './save-notices.tsx';
import { ScenePicturePanel } from './scene-picture-panel.tsx';
import { SceneStrip } from './scene-strip.tsx';
import { EndingWords, SceneWords } from './scene-words.tsx';
import { StorySaver } from './story-saver.ts';

/** An undo, or a change made elsewhere, may take away what was selected. */
function within({ levels }: Draft, wanted: Selection): { level: Level; selection: Selection } {
  const level = (levels.findLast((each) => each.level <= wanted.level) ?? levels[0]) as Level;
  const scene = wanted.scene === undefined ? undefined : Math.min(wanted.scene, level.scenes.length - 1);
  const question = level.questions[wanted.question ?? -1];
  const isShown = question && (scene === undefined || sceneOf(question) === scene);
  return { level, selection: { level: level.level, scene, question: isShown ? wanted.question : undefined } };
}

function useShortcuts(saver: StorySaver, save: () => void): void {
  useEffect(() => {
    const heard = (event: KeyboardEvent): void => {
      if (!(event.ctrlKey || event.metaKey) || event.altKey || document.querySelector('dialog[open]')) return;
      const actions: Record<string, () => void> = {
        z: () => saver.story.step(event.shiftKey ? 1 : -1),
        y: () => saver.story.step(1),
        s: save,
      };
      const action = actions[event.key.toLowerCase()];
      if (action) event.preventDefault();
      action?.();
    };
    const warnIfLosing = (event: Event): unknown => saver.keepProblem && saver.hasChanges && event.preventDefault();
    window.addEventListener('keydown', heard);
    window.addEventListener('beforeunload', warnIfLosing);
    return () => {
      window.removeEventListener('keydown', heard);
      window.removeEventListener('beforeunload', warnIfLosing);
    };
  });
}

function Editor({ studio, saver, preview }: { studio: Studio; saver: StorySaver; preview: PreviewStage }): JSX.Element {
  const { story } = saver;
  useSignals(saver.changed, story.changed);
  const [wanted, setWanted] = useState<Selection>({ level: 1, scene: 0 });
  const [showsUnfinished, setShowsUnfinished] = useState(false);
  const { level, selection } = within(story.draft, wanted);
  useEffect(() => history.replaceState(null, '', addressOfStory(saver.key)), [saver.key]);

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
    </EditingContext.Provider>
  );
}

export function EditorPage(props: {
  studio: Studio;
  storyKey: string;
  loadPreview(): Promise<PreviewStage>;
}): JSX.Element | null {
  const { studio, storyKey, loadPreview } = props;
  const { value, problem } = useLoaded(() => Promise.all([StorySaver.open(studio, storyKey), loadPreview()]), storyKey);
  const [saver, preview] = value ?? [];
  useEffect(
    () => () => {
      saver?.close();
      preview?.hush();
    },
    [saver, preview],
  );
  if (saver && preview) return <Editor studio={studio} saver={saver} preview={preview} />;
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
