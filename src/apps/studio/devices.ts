import { withTimeout } from '../../core/util/timeout.ts';

/** Opens the camera or the microphone, or throws with the cause and the cure. */

// Long enough for someone to read the browser's question, and answer it.
const ASKING_TIMEOUT_MS = 60_000;

const WANTED: Record<'camera' | 'microphone', MediaStreamConstraints> = {
  camera: { video: { facingMode: 'environment', width: { ideal: 1920 }, height: { ideal: 1440 } } },
  // Nothing plays meanwhile, and loudness is evened afterwards.
  microphone: { audio: { echoCancellation: false, autoGainControl: false, noiseSuppression: true } },
};

export function stopStream(stream: MediaStream): void {
  for (const track of stream.getTracks()) track.stop();
}

function explain(device: keyof typeof WANTED, { name }: Error): string {
  if (name === 'NotAllowedError' || name === 'SecurityError')
    return `This page is not allowed to use the ${device}. Allow it in the browser’s settings for this site, then try again.`;
  if (name === 'NotFoundError' || name === 'OverconstrainedError') return `No ${device} was found on this device.`;
  return `The ${device} does not start. Close any other app that uses it, then try again.`;
}

export async function openDevice(device: keyof typeof WANTED): Promise<MediaStream> {
  if (!navigator.mediaDevices?.getUserMedia)
    throw new Error(
      isSecureContext
        ? `This browser has no way to use a ${device}.`
        : `A browser gives the ${device} only to a secure page. Start opal serve with --https, or open the studio on the computer that runs it.`,
    );
  const opening = navigator.mediaDevices.getUserMedia(WANTED[device]);
  return withTimeout(opening, ASKING_TIMEOUT_MS).catch((error) => {
    opening.then(stopStream, () => undefined);
    throw new Error(explain(device, error));
  });
}
