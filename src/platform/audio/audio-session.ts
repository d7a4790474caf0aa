/** Safari's audio session. `playback` keeps an iPad's silent switch from muting Web Audio, but forbids the microphone. */

let openMicrophones = 0;

export function applyAudioSession(): void {
  const { audioSession } = navigator as { audioSession?: { type: string } };
  if (audioSession) audioSession.type = openMicrophones > 0 ? 'play-and-record' : 'playback';
}

/** Allows the microphone until the function that it returns is called. */
export function allowRecording(): () => void {
  let isOver = false;
  openMicrophones += 1;
  applyAudioSession();
  return () => {
    if (isOver) return;
    isOver = true;
    openMicrophones -= 1;
    applyAudioSession();
  };
}
