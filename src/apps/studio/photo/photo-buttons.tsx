import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { messageOf } from '../../../core/util/errors.ts';
import { FileButton } from '../../../platform/ui/file-button.tsx';
import { Alert, Button } from '../../../platform/ui/widgets.tsx';
import { useEditing } from '../editor/editing.ts';
import { CameraDialog } from './camera-dialog.tsx';
import { CropDialog } from './crop-dialog.tsx';
import { type Crop, finishPhoto, type Photo, readPhoto } from './photo.ts';

/** Gets a photo from a file or the camera, has it cropped, and gives its name in the story. */
export function PhotoButtons({ onMade }: { onMade(name: string): void }): JSX.Element {
  const { story } = useEditing();
  const [step, setStep] = useState<'reading' | 'camera' | Photo>();
  const [problem, setProblem] = useState<string>();
  const go = (next: typeof step): void => {
    setProblem(undefined);
    setStep(next);
  };
  const fail = (error: unknown): void => {
    setStep(undefined);
    setProblem(messageOf(error));
  };
  const read = (file: File): void => {
    go('reading');
    readPhoto(file).then(go, fail);
  };
  const finish = async (photo: Photo, crop: Crop): Promise<void> => {
    const { name, bytes } = await finishPhoto(photo, crop);
    story.media.set(name, bytes);
    go(undefined);
    onMade(name);
  };
  return (
    <>
      <FileButton
        name="photo"
        accept="image/*,.heic,.heif"
        icon="photo"
        text={step === 'reading' ? 'Opening…' : 'Choose a photo'}
        onPick={([file]) => read(file)}
      />
      <Button icon="camera" onClick={() => go('camera')}>
        Take a photo
      </Button>
      {problem && <Alert>{problem}</Alert>}
      {step === 'camera' && <CameraDialog onTaken={go} onClose={() => go(undefined)} />}
      {typeof step === 'object' && (
        <CropDialog
          photo={step}
          onDone={(photo, crop) => void finish(photo, crop).catch(fail)}
          onClose={() => go(undefined)}
        />
      )}
    </>
  );
}
