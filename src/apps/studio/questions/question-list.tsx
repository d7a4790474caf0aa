import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { kindHeaded, numberIn } from '../../../activities/stories/sheets/story-columns.ts';
import { turnOf } from '../../../activities/stories/sheets/story-row.ts';
import { EMOTIONS, type Emotion } from '../../../platform/content/questions/emotions.ts';
import { Button } from '../../../platform/ui/widgets.tsx';
import { feelingChoices } from '../composer/kit-choices.ts';
import { PersonPicker } from '../composer/person-picker.tsx';
import { useEditing } from '../editor/editing.ts';
import { type AnswerKind, type Person, type Question, sceneOf } from '../model/draft.ts';
import { appearanceOf } from '../model/drawing-edits.ts';
import { withPerson } from '../model/people-edits.ts';
import { withQuestionAdded } from '../model/question-edits.ts';
import { withLevel } from '../model/scene-edits.ts';
import { Picker } from '../widgets/picker.tsx';
import { QuestionCard } from './question-card.tsx';

const MOST_QUESTIONS = 20;

/** As the game asks them: in mid-story, then by kind and number. */
function inAskingOrder(questions: Question[]): [number, Question][] {
  const turn = ({ heading, midway }: Question): number =>
    midway ? -1 : turnOf({ headed: kindHeaded(heading) }) * 1000 + numberIn(heading);
  return [...questions.entries()].sort(([, a], [, b]) => turn(a) - turn(b));
}

/** The questions beside a scene or, with none, all those that follow the story. */
export function QuestionList({ scene }: { scene?: number }): JSX.Element {
  const { story, level, select } = useEditing();
  const [asking, setAsking] = useState<'who' | Person>();
  const [added, setAdded] = useState<number>();
  const shown = inAskingOrder(level.questions).filter(([, question]) =>
    scene === undefined ? !question.midway : sceneOf(question) === scene,
  );
  const add = (kind: AnswerKind, person?: Person, feeling?: Emotion): void => {
    story.edit((old) =>
      withLevel(person ? withPerson(old, person) : old, level.level, (each) => {
        const characters = person && !person.isOwn ? [...new Set([...each.characters, person.name])] : each.characters;
        return withQuestionAdded({ ...each, characters }, { kind, scene, who: person?.name, feeling }, story.wording);
      }),
    );
    setAdded(level.questions.length);
    select({ question: level.questions.length });
  };
  const isOff = level.questions.length >= MOST_QUESTIONS;
  return (
    <section class="questions" aria-label="Questions">
      {scene === undefined && <h2>Questions after the story</h2>}
      {shown.map(([index, question], position) => (
        <QuestionCard
          key={index}
          question={question}
          index={index}
          title={shown.length > 1 ? `Question ${position + 1}` : 'Question'}
          isNew={index === added}
        />
      ))}
      <fieldset class="card add-question">
        <legend>{scene === undefined ? 'Add a question' : 'Add a question about this scene'}</legend>
        <Button isOff={isOff} onClick={() => setAsking('who')}>
          A feeling
        </Button>
        <Button isOff={isOff} onClick={() => add('yes or no')}>
          Yes or no
        </Button>
        <Button isOff={isOff} onClick={() => add('cards')}>
          Pictures or words
        </Button>
        {scene === undefined && (
          <Button isOff={isOff || level.scenes.length < 2} onClick={() => add('scenes')}>
            Which scene?
          </Button>
        )}
      </fieldset>
      {asking === 'who' && (
        <PersonPicker title="Whose feeling?" offersUndrawn onPick={setAsking} onClose={() => setAsking(undefined)} />
      )}
      {typeof asking === 'object' && (
        <Picker
          title={`How did ${asking.name} feel? Choose the right answer`}
          groups={[['', feelingChoices(appearanceOf(asking), EMOTIONS)]]}
          onPick={(feeling) => add('feelings', asking, feeling as Emotion)}
          onClose={() => setAsking(undefined)}
        />
      )}
    </section>
  );
}
