import type { JSX } from 'preact';
import type { PlanVersion } from '../../study/plan/plan.ts';
import { inCurrentNames } from '../../study/plan/plan-edits.ts';
import type { Roster } from '../../study/roster.ts';
import { Button } from '../widgets.tsx';
import { describeChanges } from './describe-changes.ts';
import { useEditing } from './editing.ts';
import { Folded } from './plan-fields.tsx';

export const UNDER_WAY =
  'A session that is under way is not changed, and each session records the version that it played.';

export const savedAt = ({ time }: PlanVersion): string =>
  new Date(time).toLocaleString([], { dateStyle: 'medium', timeStyle: 'short' });

export function Sentences({ all }: { all: readonly string[] }): JSX.Element {
  return (
    <ul class="plan-sentences">
      {[...new Set(all)].map((text) => (
        <li key={text}>{text}</li>
      ))}
    </ul>
  );
}

export function VersionsCard({ roster }: { roster: Roster }): JSX.Element | null {
  const { versions, change } = useEditing();
  if (versions.length === 0) return null;
  const renamed = versions.map(({ plan }) => inCurrentNames(plan, roster));
  return (
    <Folded class="card plan-card" title="Versions" note={String(versions.length)}>
      <p class="hint">Each save is a new version, which reaches a tablet with the roster. {UNDER_WAY}</p>
      {versions.toReversed().map((version) => (
        <div key={version.id} class="plan-version">
          <div class="grow">
            <strong>Version {version.number}</strong> <span class="hint">{savedAt(version)}</span>
            <Sentences all={describeChanges(renamed[version.number - 2], inCurrentNames(version.plan, roster))} />
          </div>
          {version !== versions.at(-1) && (
            <Button
              label={`Start from version ${version.number}`}
              onClick={() => change(inCurrentNames(version.plan, roster))}
            >
              Start from version {version.number}
            </Button>
          )}
        </div>
      ))}
    </Folded>
  );
}
