import type { JSX } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import type { Question as AskedQuestion } from '../../../activities/stories/model/story.ts';
import { fillPlaceholders } from '../../../platform/study/names.ts';
import { Button, Select, TextField } from '../../../platform/ui/widgets.tsx';
import { useEditing } from '../editor/editing.ts';
import { FieldProblems, useProblems } from '../editor/field-problems.tsx';
import { LONGEST_TEXT } from '../editor/scene-words.tsx';
import { type AnswerKind, type Question, sceneOf } from '../model/draft.ts';
import { withoutQuestion, withQuestion, withQuestionPlaced } from '../model/question-edits.ts';
import { LineRecorders } from '../voice/line-recorder.tsx';
import { AnswerRow, type QuestionProps } from './answer-row.tsx';

const EXAMPLES: Record<AnswerKind, string> = {
  feelings: 'Ask how someone felt, and say their name',
  'yes or no': 'Such as: Is it OK to ask for a break?',
  cards: 'Such as: What did we take to the park?',
  scenes: 'Such as: What happened first?',
};

/** The question as the game reads it, once it has words and answers. */
function useAsked(index: number): AskedQuestion | undefined {
  const { story, level } = useEditing();
  const told = story.built?.levels.find((each) => each.level === level.level);
  const midway = told?.scenes.flatMap(({ telling }) => telling?.parts.filter((part) => 'options' in part) ?? []) ?? [];
  return [...midway, ...(told?.questions ?? [])].find(
    ({ place }) => story.built?.fields.get(place.cell ?? '')?.question === index,
  );
}

function Details({ question, index, asked }: QuestionProps): JSX.Element {
  const { story, level, select, editLevel } = useEditing();
  const problems = useProblems('details', { question: index });
  const field = (name: 'feedback' | 'seconds' | 'type', label: string, placeholder: string): JSX.Element => (
    <TextField
      label={label}
      placeholder={placeholder}
      value={question[name]}
      onChange={(value) => editLevel((old) => withQuestion(old, index, { [name]: value }), `${name} ${index}`)}
    />
  );
  const times: [string, string][] = [
    ['after', 'After the story'],
    ...level.scenes.map((_, scene): [string, string] => [
      `after ${scene}`,
      `After the story, showing scene ${scene + 1}`,
    ]),
    ...level.scenes.map((_, scene): [string, string] => [`during ${scene}`, `Straight after scene ${scene + 1}`]),
  ];
  const place = (value: string): void => {
    const [when, number] = value.split(' ');
    const scene = number === undefined ? undefined : Number(number);
    editLevel((old) => withQuestionPlaced(old, index, scene, when === 'during'));
    select({ scene, question: index });
  };
  const usual = asked?.feedback.replace(/ ?<[^>]*>/g, '') ?? '';
  return (
    <details open={problems.length > 0 || undefined}>
      <summary>When, feedback and time</summary>
      <div class="question-details">
        <Select
          label="When it is asked"
          value={[question.midway ? 'during' : 'after', sceneOf(question)].join(' ').trim()}
          options={times}
          onChange={place}
        />
        {field('feedback', 'Said once it is answered (none for nothing)', fillPlaceholders(usual, story.names))}
        {field('seconds', 'Seconds to answer', '10')}
        {field('type', 'Its type in the tables', asked?.type ?? '')}
      </div>
      <FieldProblems problems={problems} />
    </details>
  );
}

export function QuestionCard({
  question,
  index,
  title,
  isNew,
}: {
  question: Question;
  index: number;
  title: string;
  isNew: boolean;
}): JSX.Element {
  const { selection, select, editLevel } = useEditing();
  const asked = useAsked(index);
  const problems = useProblems('question', { question: index });
  const id = useId();
  const [card, input] = [useRef<HTMLElement>(null), useRef<HTMLTextAreaElement>(null)];
  const isSelected = selection.question === index;
  useLayoutEffect(() => {
    if (isNew) setTimeout(() => (question.text === '' ? input.current : card.current)?.focus());
    if (isSelected && !card.current?.contains(document.activeElement))
      card.current?.scrollIntoView({ block: 'nearest' });
  }, [isNew, isSelected && problems.length > 0]);
  const { midway } = question;
  const attend = (): unknown => isSelected || select({ question: index });
  return (
    <section
      ref={card}
      class={isSelected ? 'card question is-selected' : 'card question'}
      aria-label={title}
      tabIndex={-1}
      onFocusIn={attend}
      onPointerUp={attend}
    >
      <div class="bar">
        <h3>
          <label for={id}>{title}</label>
        </h3>
        <span class="hint grow">
          {midway ? 'asked straight after this scene' : selection.scene !== undefined && 'asked after the story'}
        </span>
        <Button
          icon="bin"
          look="quiet"
          label={`Remove ${title.toLowerCase()}`}
          onClick={() => editLevel((old) => withoutQuestion(old, index))}
        />
      </div>
      <div class="field">
        <textarea
          ref={input}
          id={id}
          rows={1}
          dir="auto"
          maxLength={LONGEST_TEXT}
          placeholder={EXAMPLES[question.kind]}
          aria-describedby={`${id}-problems`}
          value={question.text}
          onInput={({ currentTarget: { value } }) =>
            editLevel((old) => withQuestion(old, index, { text: value }), `question ${index}`)
          }
        />
      </div>
      <FieldProblems id={`${id}-problems`} problems={problems} />
      <AnswerRow question={question} index={index} asked={asked} />
      {midway && (
        <label class="field">
          The scene then goes on (optional)
          <textarea
            rows={1}
            dir="auto"
            maxLength={LONGEST_TEXT}
            value={midway.textAfter}
            onInput={({ currentTarget: { value } }) =>
              editLevel(
                (old) => withQuestion(old, index, { midway: { ...midway, textAfter: value } }),
                `after ${index}`,
              )
            }
          />
        </label>
      )}
      <LineRecorders texts={[question.text, asked?.feedback ?? '', midway?.textAfter ?? '']} />
      <Details question={question} index={index} asked={asked} />
    </section>
  );
}
