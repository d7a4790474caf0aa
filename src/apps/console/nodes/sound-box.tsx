import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { SOUND, SOUND_COMMAND } from '../../../core/messages/constants.ts';
import { submitting } from '../../../platform/ui/widgets.tsx';
import { choicesFor } from '../live/choices.ts';
import type { Workspace } from '../workspace.ts';

export function SoundBox({ workspace }: { workspace: Workspace }): JSX.Element {
  const { content } = workspace.library;
  const files = useMemo(() => choicesFor('sound', content, workspace.fleet.watch.showing.stage), [workspace, content]);
  const [file, setFile] = useState('');
  const [words, setWords] = useState('Hello! Can you hear me?');
  const send = (command: number): unknown =>
    workspace.control('sound', { sound: file ? SOUND.PLAY_FILE : SOUND.SAY, command, arg: file || words });
  const stop = (): unknown =>
    workspace.control('sound', { sound: SOUND.ALL, command: SOUND_COMMAND.PLAY_STOP, arg: '' });
  return (
    <form class="sound-box" aria-label="Try a sound" onSubmit={submitting(() => send(SOUND_COMMAND.PLAY_ONCE))}>
      <div class="field">
        <select aria-label="Sound to try" value={file} onChange={(event) => setFile(event.currentTarget.value)}>
          <option value="">Speech</option>
          {files.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </div>
      {file === '' && (
        <div class="field">
          <input aria-label="Words to say" value={words} onInput={(event) => setWords(event.currentTarget.value)} />
        </div>
      )}
      <div class="line">
        <button type="submit" class="button primary grow">
          Play
        </button>
        <button type="button" class="button grow" onClick={() => send(SOUND_COMMAND.PLAY_START)}>
          Loop
        </button>
        <button type="button" class="button grow" onClick={stop}>
          Stop all
        </button>
      </div>
    </form>
  );
}
