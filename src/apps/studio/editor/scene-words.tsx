import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import { withScene } from '../model/scene-edits.ts';
import { LineRecorders } from '../voice/line-recorder.tsx';
import { useEditing } from './editing.ts';
import { FieldProblems, useProblems } from './field-problems.tsx';

export const LONGEST_TEXT = 2000;

export function SceneWords({ index }: { index: number }): JSX.Element {
  const { story, level, select } = useEditing();
  const problems = useProblems('words', { scene: index });
  const id = useId();
  const text = level.scenes[index]?.text ?? '';
  return (
    <section class="card" aria-label="Words">
      <h2>
        <label for={id}>What happens?</label>
      </h2>
      <div class="field">
        <textarea
          id={id}
          rows={2}
          dir="auto"
          maxLength={LONGEST_TEXT}
          placeholder="A sentence or two, which the toucan tells"
          aria-describedby={`${id}-problems`}
          value={text}
          onFocus={() => select({})}
          onInput={({ currentTarget: { value } }) =>
            story.edit(
              (draft) => withScene(draft, level.level, index, { text: value }),
              `${level.level} words ${index}`,
            )
          }
        />
      </div>
      <FieldProblems id={`${id}-problems`} problems={problems} />
      <LineRecorders texts={[text]} />
    </section>
  );
}

export function EndingWords(): JSX.Element {
  const { story } = useEditing();
  return (
    <section class="card" aria-label="Words">
      <h2>The end</h2>
      <p class="hint">The toucan closes the story, and then asks its questions.</p>
      <LineRecorders texts={[story.wording.line('the end')]} />
    </section>
  );
}
