import type { JSX } from 'preact';
import type { Content } from '../../../formats/files/content.ts';
import type { Activity } from '../../play/activity.ts';
import { type Plan, sessionOf } from '../../study/plan/plan.ts';
import { TEMPLATES } from '../../study/plan/templates.ts';
import { StepPictures } from './step-pictures.tsx';

interface TemplateCardsProps {
  activities: readonly Activity[];
  content: Content;
  onChoose(template: Plan): void;
}

export function TemplateCards({ activities, content, onChoose }: TemplateCardsProps): JSX.Element {
  return (
    <div class="plan-templates">
      {Object.entries(TEMPLATES).map(([name, { plan, summary }]) => (
        <button key={name} type="button" class="card plan-template" onClick={() => onChoose(plan)}>
          <strong>{plan.name}</strong> <span class="hint">{summary}</span>
          <span class="plan-course" aria-hidden="true">
            {plan.phases.map((phase) => (
              <span key={phase.id}>
                <span class="plan-course-steps">
                  {sessionOf(plan, phase).steps.map((step, place) => (
                    <StepPictures key={place} step={step} activities={activities} content={content} />
                  ))}
                </span>
                <small>{phase.name}</small>
              </span>
            ))}
          </span>
        </button>
      ))}
    </div>
  );
}
