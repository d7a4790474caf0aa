import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { tidyItem } from '../../../formats/sheets/cell-list.ts';
import { submitting, TextField } from '../../../platform/ui/widgets.tsx';
import { PROP_CHOICES } from '../composer/kit-choices.ts';
import { useEditing } from '../editor/editing.ts';
import { PhotoButtons } from '../photo/photo-buttons.tsx';
import { Picker } from '../widgets/picker.tsx';
import { pictureOfProp } from './prop-picture.ts';

const LONGEST_WORDS = 60;

/** An answer that is some words, a photo, or one of the kit's things. */
export function CardPicker({ onPick, onClose }: { onPick(text: string): void; onClose(): void }): JSX.Element {
  const { story } = useEditing();
  const [words, setWords] = useState('');
  const pick = (text: string): void => {
    onClose();
    onPick(text);
  };
  const pickProp = async (prop: string): Promise<void> => {
    const name = `kit-${prop}.png`;
    story.media.set(name, await pictureOfProp(prop));
    onPick(name);
  };
  return (
    <Picker title="Add an answer" groups={PROP_CHOICES} onPick={(prop) => void pickProp(prop)} onClose={onClose}>
      <div class="bar own-answer">
        <form class="bar grow" onSubmit={submitting(() => tidyItem(words) !== '' && pick(tidyItem(words)))}>
          <TextField label="Words on a card" value={words} maxLength={LONGEST_WORDS} onChange={setWords} />
          <button type="submit" class="button">
            Add the words
          </button>
        </form>
        <PhotoButtons onMade={pick} />
      </div>
    </Picker>
  );
}
