import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { previewNames } from '../../../platform/runtime/preview.ts';
import { useSignals } from '../../../platform/ui/hooks.ts';
import { Alert, Button } from '../../../platform/ui/widgets.tsx';
import { useEditing } from '../editor/editing.ts';

export function PreviewPanel(): JSX.Element {
  const { studio, story, draft, preview, selection } = useEditing();
  const { built, report } = story;
  const { level, scene, question } = selection;
  const holder = useRef<HTMLDivElement>(null);
  useSignals(preview.changed);
  useLayoutEffect(() => holder.current?.append(preview.element), [preview]);
  useLayoutEffect(() => {
    if (!built) return;
    const [questionCell] =
      [...built.fields].find(
        ([, field]) => field.name === 'question' && field.level === level && field.question === question,
      ) ?? [];
    preview.show({
      built,
      level,
      point: { scene, questionCell },
      names: previewNames(studio.roster.roster, draft.onlyFor),
      usesBundledScripts: report?.usesBundledScripts ?? true,
    });
  }, [built, level, scene, question, report?.usesBundledScripts]);
  const isPlaying = preview.session !== undefined;
  return (
    <section class={isPlaying ? 'preview is-playing' : 'preview'} aria-label="Preview">
      <div class="preview-stage" ref={holder} />
      <div class="preview-buttons">
        <Button icon={isPlaying ? 'stop' : 'play'} onClick={() => (isPlaying ? preview.stop() : preview.play(false))}>
          {isPlaying ? 'Stop' : 'Play from here'}
        </Button>
        <Button look="quiet" onClick={() => preview.play(true)}>
          From the start
        </Button>
      </div>
      {preview.alerts.all.map(({ key, text }) => (
        <Alert key={key}>{text}</Alert>
      ))}
    </section>
  );
}
