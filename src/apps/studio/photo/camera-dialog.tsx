import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { messageOf } from '../../../core/util/errors.ts';
import { FormDialog } from '../../../platform/ui/form-dialog.tsx';
import { Alert } from '../../../platform/ui/widgets.tsx';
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
    <FormDialog
      title="Take a photo"
      action="Take it"
      disabled={!isLive}
      onSubmit={() => video.current && onTaken(photoOfVideo(video.current))}
      onClose={onClose}
    >
      {problem ? (
        <Alert>{problem} You can still choose a photo that you have.</Alert>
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
    </FormDialog>
  );
}
