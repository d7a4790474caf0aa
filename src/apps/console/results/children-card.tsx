import type { JSX } from 'preact';
import { childLabel, type Roster } from '../../../platform/study/roster.ts';
import { Button, Checkbox } from '../../../platform/ui/widgets.tsx';

interface ChildrenProps {
  roster: Roster;
  /** Everyone who has played, and those of them who are on the graph. */
  all: string[];
  drawn: string[];
  onDraw(participants: string[]): void;
  onReport(participant: string): void;
}

export function ChildrenCard({ roster, all, drawn, onDraw, onReport }: ChildrenProps): JSX.Element {
  const isEveryone = drawn.length === all.length;
  return (
    <section class="card graph-children" aria-label="Children">
      <header class="bar">
        <h3 class="grow">Children</h3>
        {all.length > 1 && (
          <Button look="quiet" onClick={() => onDraw(isEveryone ? [] : all)}>
            {isEveryone ? 'Tick none' : `Tick all ${all.length}`}
          </Button>
        )}
      </header>
      <p class="hint">Tick those to draw. A report is one page for a child’s parents.</p>
      <ul>
        {all.map((participant) => (
          <li key={participant}>
            <Checkbox
              label={childLabel(roster, participant)}
              checked={drawn.includes(participant)}
              onChange={(isDrawn) =>
                onDraw(all.filter((each) => (each === participant ? isDrawn : drawn.includes(each))))
              }
            />
            <Button label={`Report for ${participant}`} onClick={() => onReport(participant)}>
              Report
            </Button>
          </li>
        ))}
      </ul>
    </section>
  );
}
