import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { AnySignal } from '../../../core/util/signal.ts';
import type { Content } from '../../../formats/files/content.ts';
import type { Alerts } from '../../client/alerts.ts';
import type { PlannedStep } from '../../study/plan/session-steps.ts';
import { useSignals } from '../hooks.ts';
import { useLoaded } from '../use-loaded.ts';
import { Alert, Button, Dialog } from '../widgets.tsx';

/** The runtime's `PreviewPlayer`, which each page loads for the editor. */
export interface StepPlayer {
  changed: AnySignal;
  element: HTMLElement;
  alerts: Alerts;
  session: unknown;
  playStep(step: PlannedStep, content: Content): void;
  stop(): void;
}

interface PreviewDialogProps {
  title: string;
  step: PlannedStep;
  content: Content;
  loadPlayer(): Promise<StepPlayer>;
  onClose(): void;
}

export function PreviewDialog({ title, step, content, loadPlayer, onClose }: PreviewDialogProps): JSX.Element {
  const { value: player, problem } = useLoaded(loadPlayer);
  const holder = useRef<HTMLDivElement>(null);
  useSignals(player?.changed);
  useLayoutEffect(() => {
    if (!player) return;
    holder.current?.append(player.element);
    player.playStep(step, content);
    return () => player.stop();
  }, [player]);
  const isOver = player !== undefined && !player.session;
  return (
    <Dialog title={`Preview: ${title}`} onClose={onClose}>
      <div class="plan-preview" ref={holder} />
      {problem && <Alert>The preview could not be loaded: {problem}</Alert>}
      {player?.alerts.all.map(({ key, text, tip }) => (
        <Alert key={key}>
          {text} {tip}
        </Alert>
      ))}
      <div class="actions">
        <p class="hint grow" role="status">
          {isOver ? 'The step is over. Nothing was recorded.' : 'Play it as a child would. Nothing is recorded.'}
        </p>
        <Button onClick={() => player?.playStep(step, content)}>Start again</Button>
        <Button look="primary" onClick={onClose}>
          Close
        </Button>
      </div>
    </Dialog>
  );
}
