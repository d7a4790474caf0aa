import { withTimeout } from '../../../core/util/timeout.ts';
import { allowRecording } from '../../../platform/audio/audio-session.ts';
import { openDevice, stopStream } from '../devices.ts';
import { finishRecording, loudnessOf } from './finish-recording.ts';

/** Raw samples, and not MediaRecorder, whose formats differ from one browser to the next. */

export const LONGEST_SECONDS = 30;
const START_TIMEOUT_MS = 5000;
const MOST_FILE_BYTES = 20e6;
const FILE_RATE = 44_100;
const NOTHING_HEARD = 'Nothing was heard. Check that the microphone is not muted, and speak a little closer.';
const TAP = `registerProcessor('tap', class extends AudioWorkletProcessor {
  process([[samples]]) { if (samples) this.port.postMessage(samples); return true; }
});`;

export interface Take {
  /** Of the latest moment, from 0 to 1. */
  level(): number;
  /** Gives the finished recording, or throws if nobody spoke. */
  finish(): Uint8Array;
  cancel(): void;
}

function finished(samples: Float32Array, rate: number): Uint8Array {
  const wav = finishRecording(samples, rate);
  if (!wav) throw new Error(NOTHING_HEARD);
  return wav;
}

/** Call it in a click, or an iPad will not start the audio. `onFull` is called at the limit, or when the microphone goes. */
export async function startTake(onFull: () => void): Promise<Take> {
  const context = new AudioContext();
  const url = URL.createObjectURL(new Blob([TAP], { type: 'text/javascript' }));
  const endRecording = allowRecording();
  let stream: MediaStream | undefined;
  const cancel = (): void => {
    if (stream) stopStream(stream);
    context.close().catch(() => undefined);
    endRecording();
  };
  try {
    stream = await openDevice('microphone');
    const starting = Promise.all([context.audioWorklet.addModule(url), context.resume()]);
    await withTimeout(
      starting,
      START_TIMEOUT_MS,
      'The sound of this device does not start. End any call or alarm, then try again.',
    );
  } catch (error) {
    cancel();
    throw error;
  } finally {
    URL.revokeObjectURL(url);
  }
  const samples = new Float32Array(context.sampleRate * LONGEST_SECONDS);
  let length = 0;
  const tap = new AudioWorkletNode(context, 'tap', { channelCount: 1, channelCountMode: 'explicit' });
  tap.port.onmessage = ({ data }: MessageEvent<Float32Array>) => {
    if (length + data.length > samples.length) return onFull();
    samples.set(data, length);
    length += data.length;
  };
  // It gives out silence, but a node that leads nowhere is not run.
  context.createMediaStreamSource(stream).connect(tap).connect(context.destination);
  stream.getAudioTracks()[0]?.addEventListener('ended', onFull);
  return {
    level: () => Math.min(1, Math.sqrt(loudnessOf(samples.subarray(Math.max(0, length - 4096), length))) * 2),
    cancel,
    finish() {
      tap.port.onmessage = null;
      cancel();
      return finished(samples.subarray(0, length), context.sampleRate);
    },
  };
}

/** A recording that was made in another app. */
export async function takeFromFile(file: File): Promise<Uint8Array> {
  if (file.size > MOST_FILE_BYTES) throw new Error(`${file.name} is past the limit of 20 MB for a recording.`);
  const decoding = new OfflineAudioContext(1, 1, FILE_RATE).decodeAudioData(await file.arrayBuffer());
  const sound = await decoding.catch(() => {
    throw new Error(`${file.name} is not a sound that this browser can read. Save it as MP3 or WAV.`);
  });
  if (sound.duration > LONGEST_SECONDS)
    throw new Error(`${file.name} is past the limit of ${LONGEST_SECONDS} seconds for one line.`);
  return finished(sound.getChannelData(0), sound.sampleRate);
}
