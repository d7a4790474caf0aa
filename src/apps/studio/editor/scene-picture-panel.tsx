import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { messageOf } from '../../../core/util/errors.ts';
import { ContentPicture } from '../../../platform/ui/content-picture.tsx';
import { OrderButtons } from '../../../platform/ui/order-buttons.tsx';
import { Button, Confirm } from '../../../platform/ui/widgets.tsx';
import { Composer } from '../composer/composer.tsx';
import { PLACE_CHOICES } from '../composer/kit-choices.ts';
import type { Drawing, Question } from '../model/draft.ts';
import {
  letterOf,
  questionsNeeding,
  withNewDrawing,
  withoutScene,
  withoutUnusedDrawings,
  withScene,
  withSceneMoved,
} from '../model/scene-edits.ts';
import { sceneName } from '../model/write-sheet.ts';
import { PhotoButtons } from '../photo/photo-buttons.tsx';
import { Picker } from '../widgets/picker.tsx';
import { hasRealPicture } from './build-story.ts';
import { useEditing } from './editing.ts';
import { FieldProblems, useProblems } from './field-problems.tsx';

function SceneActions({ index }: { index: number }): JSX.Element {
  const { story, level, select, editLevel } = useEditing();
  const move = (to: number): void => {
    editLevel((old) => withSceneMoved(old, index, to));
    select({ scene: to });
  };
  const remove = (): void =>
    story.edit((draft) =>
      withoutUnusedDrawings({
        ...draft,
        levels: draft.levels.map((each) => (each === level ? withoutScene(level, index) : each)),
      }),
    );
  const [isAsking, setIsAsking] = useState(false);
  const { removed, unanswered, unplaced } = questionsNeeding(level, index);
  const quoted = ({ text }: Question): string => (text.trim() ? `“${text.trim()}”` : 'A question with no words yet');
  const consequences = [
    ...removed.map((each) => `${quoted(each)} is about this scene, and is removed with it.`),
    ...unanswered.map((each) => `${quoted(each)} loses its right answer.`),
    removed.length > 0 ? 'To keep a question, first move it under “When, feedback and time”.' : '',
    unplaced.length > 0
      ? `The studio cannot tell which scene these questions are about: ${unplaced.map(quoted).join(', ')}. They stay under “The end”. Look at them there, and remove any that no longer fits.`
      : '',
  ]
    .join(' ')
    .trim();
  return (
    <div class="bar">
      <h2 class="grow">Scene {index + 1}</h2>
      <OrderButtons
        what="this scene"
        index={index}
        count={level.scenes.length}
        onMove={move}
        onRemove={() => (consequences ? setIsAsking(true) : remove())}
      />
      {isAsking && (
        <Confirm
          question={{ title: `Remove scene ${index + 1}?`, text: consequences, action: 'Remove it', onConfirm: remove }}
          onClose={() => setIsAsking(false)}
        />
      )}
    </div>
  );
}

/** A scene's picture: a photo, a drawing, or the ways to get one. */
export function ScenePicturePanel({ index }: { index: number }): JSX.Element {
  const { story, draft, level } = useEditing();
  const [isChoosingPlace, setIsChoosingPlace] = useState(false);
  const [failure, setFailure] = useState<string>();
  const problems = useProblems('picture', { scene: index });
  const scene = level.scenes[index] ?? { text: '' };
  const letter = letterOf(scene);
  const { built } = story;
  const earlier = level.scenes.slice(0, index).map(letterOf).findLast(Boolean);

  const draw = (drawing: Drawing): void => {
    try {
      story.edit((old) => withNewDrawing(old, [level.level, index], drawing, (each) => hasRealPicture(built, each)));
    } catch (error) {
      setFailure(messageOf(error));
    }
  };
  const setPhoto = (name: string): void =>
    story.edit((old) => withoutUnusedDrawings(withScene(old, level.level, index, { picture: { name } })));
  const drawButton = (
    <Button icon="brush" onClick={() => setIsChoosingPlace(true)}>
      {scene.picture ? 'Draw it instead' : 'Draw it'}
    </Button>
  );
  return (
    <section class="scene-panel" aria-label="Picture">
      <SceneActions index={index} />
      <FieldProblems
        problems={[
          ...problems,
          ...(failure ? [{ name: 'picture', severity: 'error', message: failure } as const] : []),
        ]}
      />
      {letter !== undefined && <Composer letter={letter} index={index} />}
      {scene.picture && letter === undefined && (
        <div class="scene-square">
          <ContentPicture content={built?.content} name={sceneName(scene, built?.name ?? '', level.level)} />
        </div>
      )}
      <div class={scene.picture ? 'bar other-picture' : 'scene-square no-picture'}>
        {!scene.picture && <p>This scene’s picture</p>}
        <PhotoButtons onMade={setPhoto} />
        {letter === undefined && drawButton}
        {!scene.picture && earlier && (
          <Button icon="plus" onClick={() => draw(draft.drawings[earlier] as Drawing)}>
            Start from the last drawing
          </Button>
        )}
      </div>
      {isChoosingPlace && (
        <Picker
          title="Where does it happen?"
          groups={PLACE_CHOICES}
          onPick={(place) => draw({ place, items: [] })}
          onClose={() => setIsChoosingPlace(false)}
        />
      )}
    </section>
  );
}
