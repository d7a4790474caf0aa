import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Question as AskedQuestion } from '../../../activities/stories/model/story.ts';
import { MAX_SLOTS } from '../../../core/messages/command-schemas.ts';
import { stemOf } from '../../../core/messages/names.ts';
import { PICTURE_FILE } from '../../../formats/files/content.ts';
import { cardFor } from '../../../platform/content/questions/cards.ts';
import { EMOTIONS, type Emotion, emotionMeant } from '../../../platform/content/questions/emotions.ts';
import { sceneIndexIn } from '../../../platform/content/questions/kinds/order.ts';
import { ContentPicture } from '../../../platform/ui/content-picture.tsx';
import { Icon } from '../../../platform/ui/icon.tsx';
import { Button } from '../../../platform/ui/widgets.tsx';
import { feelingChoices, labelOf } from '../composer/kit-choices.ts';
import { PersonDialog } from '../composer/person-dialog.tsx';
import { useEditing } from '../editor/editing.ts';
import { FieldProblems, useProblems } from '../editor/field-problems.tsx';
import { type Answer, type Question, removedAt, replacedAt } from '../model/draft.ts';
import { appearanceOf } from '../model/drawing-edits.ts';
import { feelingWord, withQuestion } from '../model/question-edits.ts';
import { isDrawable } from '../model/read-draft.ts';
import { sceneName } from '../model/write-sheet.ts';
import { Picker } from '../widgets/picker.tsx';
import { CardPicker } from './card-picker.tsx';

function labelOfAnswer({ text }: Answer, { kind }: Question, position: number): string {
  if (kind === 'scenes') return `Scene ${sceneIndexIn(text) + 1 || '?'}`;
  if (text.startsWith('photo-') && PICTURE_FILE.test(text)) return `Photo ${position + 1}`;
  return PICTURE_FILE.test(text) ? labelOf(stemOf(text).replace(/^kit-/, '')) : text;
}

export interface QuestionProps {
  question: Question;
  index: number;
  asked: AskedQuestion | undefined;
}

/** A question's answers as the child will see them, each with a tick for being right. */
export function AnswerRow({ question, index, asked }: QuestionProps): JSX.Element {
  const { story, draft, level, editLevel, changePerson } = useEditing();
  const [isAdding, setIsAdding] = useState(false);
  const [isDressing, setIsDressing] = useState(false);
  const problems = useProblems('answers', { question: index });
  const { kind, answers } = question;
  const { built, wording } = story;
  const set = (change: (old: Answer[]) => Answer[]): void =>
    editLevel((old) => withQuestion(old, index, { answers: change(old.questions[index]?.answers ?? []) }));
  const add = (text: string): void =>
    set((old) =>
      old.some((each) => each.text.toLowerCase() === text.toLowerCase())
        ? old
        : [...old, { text, isRight: old.length === 0 }],
    );
  const feelingOf = (text: string): Emotion | undefined => wording.emotionOf(text) ?? emotionMeant(text);
  const pictureOf = (answer: Answer, position: number): string | undefined => {
    const scene = kind === 'scenes' ? level.scenes[sceneIndexIn(answer.text)] : undefined;
    if (scene) return sceneName(scene, built?.name ?? '', level.level);
    const option = asked?.options.length === answers.length ? asked.options[position] : undefined;
    return (
      option?.picture ??
      (kind === 'feelings' && feelingOf(answer.text)
        ? `faces/${feelingOf(answer.text)}`
        : cardFor(answer, wording).picture)
    );
  };
  const missingScene = level.scenes.findIndex((_, scene) => !answers.some(({ text }) => sceneIndexIn(text) === scene));
  const canAdd = answers.length < MAX_SLOTS && (kind === 'scenes' ? missingScene >= 0 : kind !== 'yes or no');
  const subject = draft.people
    .filter(({ name }) => question.text.includes(name))
    .sort((a, b) => question.text.indexOf(a.name) - question.text.indexOf(b.name))[0];
  const close = (): void => setIsAdding(false);
  return (
    <>
      <ul class="answers" aria-label="Answers">
        {answers.map((answer, position) => {
          const label = labelOfAnswer(answer, question, position);
          return (
            <li key={answer.text} class={answer.isRight ? 'answer is-right' : 'answer'}>
              <label>
                <ContentPicture content={built?.content} name={pictureOf(answer, position)} />
                <span class="answer-name" dir="auto">
                  {label}
                </span>
                <span class="check">
                  <input
                    type="checkbox"
                    aria-label={`${label} is right`}
                    checked={answer.isRight}
                    onChange={({ currentTarget: { checked } }) =>
                      set((old) => replacedAt(old, position, (each) => ({ ...each, isRight: checked })))
                    }
                  />
                  right
                </span>
              </label>
              {kind !== 'yes or no' && (
                <Button icon="cross" label={`Remove ${label}`} onClick={() => set((old) => removedAt(old, position))} />
              )}
            </li>
          );
        })}
        {canAdd && (
          <li>
            <button
              type="button"
              class="add-answer"
              onClick={() => (kind === 'scenes' ? add(`scene${missingScene + 1}`) : setIsAdding(true))}
            >
              <Icon name="plus" />
              Add an answer
            </button>
          </li>
        )}
      </ul>
      {answers.length > 0 && !answers.some(({ isRight }) => isRight) && (
        <p class="hint">No answer is right, so the child’s choice is recorded, and not marked.</p>
      )}
      <FieldProblems problems={problems} />
      {kind === 'feelings' && subject && isDrawable(subject) && (
        <button type="button" class="link" onClick={() => setIsDressing(true)}>
          Change how {subject.name} looks
        </button>
      )}
      {isDressing && subject && (
        <PersonDialog person={subject} onDone={changePerson} onClose={() => setIsDressing(false)} />
      )}
      {isAdding && kind === 'cards' && <CardPicker onPick={add} onClose={close} />}
      {isAdding && kind === 'feelings' && (
        <Picker
          title="Add an answer"
          groups={[
            [
              '',
              feelingChoices(
                appearanceOf(subject ?? { key: '' }),
                EMOTIONS.filter((feeling) => !answers.some(({ text }) => feelingOf(text) === feeling)),
              ),
            ],
          ]}
          onPick={(feeling) => add(feelingWord(feeling as Emotion, wording))}
          onClose={close}
        />
      )}
    </>
  );
}
