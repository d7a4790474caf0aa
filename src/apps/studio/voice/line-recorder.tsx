import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { messageOf } from '../../../core/util/errors.ts';
import { isInStudio } from '../../../formats/files/studio-folder.ts';
import { findRecording } from '../../../platform/content/recordings.ts';
import { FileButton } from '../../../platform/ui/file-button.tsx';
import { Alert, Button } from '../../../platform/ui/widgets.tsx';
import { soundId } from '../editor/build-story.ts';
import { useEditing } from '../editor/editing.ts';
import { type LineToSay, linesToSay, standInNames } from './lines-to-say.ts';
import { startTake, type Take, takeFromFile } from './microphone.ts';

const METER_MS = 80;

/** The sentence, and the buttons to record it and to hear it. */
function LineRecorder({ line: { text, path } }: { line: LineToSay }): JSX.Element {
  const { story, preview } = useEditing();
  const [state, setState] = useState<'starting' | 'recording'>();
  const [problem, setProblem] = useState<string>();
  const [take, meter, isGone] = [
    useRef<(Take & { end(): void }) | undefined>(undefined),
    useRef<HTMLMeterElement>(null),
    useRef(false),
  ];
  const recording = story.built && findRecording(story.built.content, text);

  const setRecording = (at: string, id: string | null): void =>
    story.edit((old) => ({ ...old, recordings: { ...old.recordings, [at]: id } }));
  const keep = (wav: Uint8Array): void => {
    const id = soundId(wav);
    story.media.set(id, wav);
    setProblem(undefined);
    if (path) setRecording(path, id);
  };
  const fail = (error: unknown): void => setProblem(messageOf(error));
  const finish = (): void => {
    const { current } = take;
    take.current = undefined;
    if (current) story.takes.delete(current.end);
    setState(undefined);
    try {
      if (current) keep(current.finish());
    } catch (error) {
      fail(error);
    }
  };
  const start = async (): Promise<void> => {
    // Only one line is recorded at a time: starting another finishes the first.
    void story.finishTakes();
    preview.hush();
    setProblem(undefined);
    setState('starting');
    try {
      const started = await startTake(finish);
      if (isGone.current) return started.cancel();
      void story.finishTakes();
      take.current = { ...started, end: finish };
      story.takes.add(finish);
      setState('recording');
    } catch (error) {
      setState(undefined);
      fail(error);
    }
  };
  const upload = async (file: File): Promise<void> => {
    const reading = takeFromFile(file).then(keep, fail);
    const wait = (): Promise<void> => reading;
    story.takes.add(wait);
    await reading;
    story.takes.delete(wait);
  };
  // Keep a recording that is under way when the author moves to another scene without pressing Stop.
  useEffect(
    () => () => {
      isGone.current = true;
      finish();
    },
    [],
  );
  useEffect(() => {
    if (state !== 'recording') return;
    const timer = setInterval(
      () => meter.current && Object.assign(meter.current, { value: take.current?.level() ?? 0 }),
      METER_MS,
    );
    return () => clearInterval(timer);
  }, [state]);

  const action = state === 'recording' ? 'Stop' : state === 'starting' ? 'Wait…' : recording ? 'Again' : 'Record';
  return (
    <li class={['line', recording && 'is-recorded', state === 'recording' && 'is-recording'].filter(Boolean).join(' ')}>
      <span class="line-text" dir="auto">
        {text}
      </span>
      <div class="line-buttons">
        {state === 'recording' && <meter ref={meter} aria-label="Loudness" />}
        {recording && !state && (
          <Button icon="play" look="quiet" label={`Listen: ${text}`} onClick={() => preview.hear(text)} />
        )}
        {recording && !state && isInStudio(recording.path) && (
          <Button
            icon="bin"
            look="quiet"
            label={`Delete the recording: ${text}`}
            onClick={() => setRecording(recording.path, null)}
          />
        )}
        {path ? (
          <Button
            icon={state === 'recording' ? 'stop' : 'microphone'}
            look={state === 'recording' ? 'danger' : undefined}
            label={`${action}: ${text}`}
            isOff={state === 'starting'}
            onClick={() => (state ? finish() : void start())}
          >
            {action}
          </Button>
        ) : (
          <span class="hint">Too long to record. Make it two sentences.</span>
        )}
        {path && !state && (
          <FileButton
            name="sound"
            accept="audio/*"
            label={`Upload a sound file: ${text}`}
            icon="upload"
            text="Upload"
            onPick={([file]) => void upload(file)}
          />
        )}
      </div>
      {problem && <Alert>{problem}</Alert>}
    </li>
  );
}

export function LineList({ lines, label }: { lines: LineToSay[]; label: string }): JSX.Element | null {
  if (lines.length === 0) return null;
  return (
    <ul class="lines" aria-label={label}>
      {lines.map((line) => (
        <LineRecorder key={line.path ?? line.text} line={line} />
      ))}
    </ul>
  );
}

/** For the sentences of some fields, as they are typed. */
export function LineRecorders({ texts }: { texts: string[] }): JSX.Element | null {
  const { studio, story } = useEditing();
  const names = { ...standInNames(story.built?.levels[0], studio.languages), ...story.names };
  const all = linesToSay(
    texts.map((text) => story.hide(text)),
    names,
  );
  // With no one child, a line with a name would be recorded for nobody but a child who has none.
  const lines = all.filter(({ hasName }) => !hasName || story.names['child-name']);
  return (
    <>
      <LineList label="In your voice" lines={lines} />
      {lines.length < all.length && (
        <p class="hint">A sentence with a name is recorded for each child, under “Lines to record”.</p>
      )}
    </>
  );
}
