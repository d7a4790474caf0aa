import type { JSX } from 'preact';
import { MAX_SLOTS } from '../../../core/messages/command-schemas.ts';
import { counted } from '../../../core/util/counted.ts';
import { ContentPicture } from '../../../platform/ui/content-picture.tsx';
import { Icon } from '../../../platform/ui/icon.tsx';
import { sceneOf } from '../model/draft.ts';
import { sceneName } from '../model/write-sheet.ts';
import { useEditing } from './editing.ts';
import { useShownProblems } from './field-problems.tsx';

export function SceneStrip(): JSX.Element {
  const { story, level, selection, select, editLevel } = useEditing();
  const problems = useShownProblems();
  const mark = (scene: number | undefined): JSX.Element | undefined => {
    const here = problems.filter((problem) => {
      const question = level.questions[problem.question ?? -1];
      return question ? sceneOf(question) === scene : scene !== undefined && problem.scene === scene;
    });
    if (here.length === 0) return undefined;
    return (
      <span
        class={here.some(({ severity }) => severity === 'error') ? 'mark error' : 'mark'}
        role="img"
        aria-label={counted(here.length, 'problem')}
      >
        !
      </span>
    );
  };
  const add = (): void => {
    editLevel((old) => ({ ...old, scenes: [...old.scenes, { text: '' }] }));
    select({ scene: level.scenes.length });
  };
  const afterwards = level.questions.filter(({ midway }) => !midway).length;
  return (
    <nav class="strip" aria-label="Scenes">
      {level.scenes.map((scene, index) => (
        <button
          key={index}
          type="button"
          class="strip-scene"
          aria-current={selection.scene === index}
          onClick={() => select({ scene: index })}
        >
          <ContentPicture
            content={story.built?.content}
            name={sceneName(scene, story.built?.name ?? '', level.level)}
          />
          <span class="number">
            <span class="unseen">Scene </span>
            {index + 1}
          </span>
          {mark(index)}
        </button>
      ))}
      {level.scenes.length < MAX_SLOTS && (
        <button type="button" class="strip-add" onClick={add}>
          <Icon name="plus" />
          Add a scene
        </button>
      )}
      <button
        type="button"
        class="strip-end"
        aria-current={selection.scene === undefined}
        onClick={() => select({ scene: undefined })}
      >
        <strong>The end</strong> <span>{counted(afterwards, 'question')}</span>
        {mark(undefined)}
      </button>
    </nav>
  );
}
