import type { JSX } from 'preact';
import { Button } from '../../../platform/ui/widgets.tsx';
import { changedLevels, describeLevels, levelHeardAt } from '../model/levels.ts';
import { useEditing } from './editing.ts';

/** Says which levels the author's changes touch, and whether the story's child hears them. */
export function LevelNote(): JSX.Element | null {
  const { story, draft, level, audienceLevel, select } = useEditing();
  if (draft.levels.length === 1) return null;
  const changed = changedLevels(story.unchanged, draft);
  const child = story.names['child-name'] ?? draft.onlyFor[0];
  const heard = levelHeardAt(draft, audienceLevel).level;
  const isElsewhere = child !== undefined && heard !== level.level;
  const isMissed = child !== undefined && changed.length > 0 && !changed.includes(heard);
  const parts = [
    child !== undefined && `${child} hears level ${heard}.`,
    `Words, photos and questions that you change here touch level ${level.level} only.`,
    changed.length > 0 &&
      `You have changed ${describeLevels(changed)}${isMissed ? `, which ${child} does not hear` : ''}.`,
  ];
  return (
    <div class={isElsewhere || isMissed ? 'level-note notice caution with-button' : 'level-note hint'}>
      <p>{parts.filter(Boolean).join(' ')}</p>
      {isElsewhere && <Button onClick={() => select({ level: heard })}>Go to level {heard}</Button>}
    </div>
  );
}
