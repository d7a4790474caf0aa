import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { messageOf } from '../../../core/util/errors.ts';
import { Dialog, FormActions, submitting } from '../../../platform/ui/widgets.tsx';
import { openDevice, stopStream } from '../devices.ts';
import { type Photo, photoOfVideo } from './photo.ts';

export function CameraDialog({ onTaken, onClose }: { onTaken(photo: Photo): void; onClose(): void }): JSX.Element {
  const video = useRef<HTMLVideoElement>(null);
  const [isLive, setIsLive] = useState(false);
  const [problem, setProblem] = useState<string>();
  useEffect(() => {
    const opening = openDevice('camera');
    opening.then(
      (stream) => video.current && Object.assign(video.current, { srcObject: stream }),
      (error) => setProblem(messageOf(error)),
    );
    return () => void opening.then(stopStream, () => undefined);
  }, []);
  return (
    <Dialog title="Take a photo" onClose={onClose}>
      <form onSubmit={submitting(() => video.current && onTaken(photoOfVideo(video.current)))}>
        {problem ? (
          <p class="notice" role="alert">
            {problem} You can still choose a photo that you have.
          </p>
        ) : (
          <video
            class="viewfinder"
            ref={video}
            autoPlay
            playsInline
            muted
            aria-label="What the camera sees"
            onPlaying={() => setIsLive(true)}
          />
        )}
        <FormActions action="Take it" disabled={!isLive} onCancel={onClose} />
      </form>
    </Dialog>
  );
}
