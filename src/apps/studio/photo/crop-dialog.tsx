import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Point } from '../../../art-kit/svg.ts';
import { FormDialog } from '../../../platform/ui/form-dialog.tsx';
import { Button } from '../../../platform/ui/widgets.tsx';
import { arrowOf, useDrag } from '../widgets/use-drag.ts';
import { type Crop, MOST_ZOOM, movedCrop, type Photo, paintCrop, sideOf, turnedPhoto } from './photo.ts';

const SHOWN_SIDE = 720;
const KEY_PIXELS = 20;
const WHOLE: Crop = { zoom: 1, centre: [0.5, 0.5] };

export function CropDialog(props: {
  photo: Photo;
  onDone(photo: Photo, crop: Crop): void;
  onClose(): void;
}): JSX.Element {
  const [photo, setPhoto] = useState(props.photo);
  const [crop, setCrop] = useState(WHOLE);
  const canvas = useRef<HTMLCanvasElement>(null);
  const paint = (shown: Crop): void => {
    const context = canvas.current?.getContext('2d');
    if (context) paintCrop(context, photo, shown);
  };
  useLayoutEffect(() => paint(crop), [photo, crop]);
  const slid = ([across, down]: Point): Crop => {
    const scale = sideOf(photo, crop) / (canvas.current?.clientWidth ?? SHOWN_SIDE);
    return movedCrop(photo, crop, [-across * scale, -down * scale]);
  };
  const drag = useDrag({ move: (by) => paint(slid(by)), end: (by) => (by ? setCrop(slid(by)) : paint(crop)) });
  const onKeyDown = (event: KeyboardEvent): void => {
    const arrow = arrowOf(event);
    if (arrow) setCrop(slid([arrow[0] * KEY_PIXELS, arrow[1] * KEY_PIXELS]));
  };
  const turn = (): void => {
    setPhoto(turnedPhoto(photo));
    setCrop(WHOLE);
  };
  return (
    <FormDialog
      title="Drag the photo to frame it"
      action="Use this photo"
      onSubmit={() => props.onDone(photo, crop)}
      onClose={props.onClose}
    >
      <button
        type="button"
        class="crop"
        aria-label="The photo. The arrow keys move it."
        onKeyDown={onKeyDown}
        {...drag}
      >
        <canvas ref={canvas} width={SHOWN_SIDE} height={SHOWN_SIDE} />
      </button>
      <div class="bar">
        <label class="zoom grow">
          Zoom
          <input
            type="range"
            min={1}
            max={MOST_ZOOM}
            step={0.05}
            value={crop.zoom}
            onInput={({ currentTarget }) => setCrop(movedCrop(photo, { ...crop, zoom: currentTarget.valueAsNumber }))}
          />
        </label>
        <Button icon="turn" onClick={turn}>
          Turn
        </Button>
      </div>
    </FormDialog>
  );
}
