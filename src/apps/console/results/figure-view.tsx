import type { JSX } from 'preact';
import { saveAs } from '../../../platform/client/save-as.ts';
import type { Figure } from '../../../platform/results/figure.ts';
import { useAttempt } from '../../../platform/ui/use-attempt.tsx';
import { Button } from '../../../platform/ui/widgets.tsx';

/** At the width of a journal's page, this is about 400 dots an inch. */
const PNG_SCALE = 4;
/** Safari refuses a canvas with more pixels, and other browsers one with a longer side. */
const CANVAS_LIMITS = { pixels: 16_000_000, side: 32_000 };

const addressOf = ({ svg }: Figure): string => `data:image/svg+xml,${encodeURIComponent(svg)}`;

async function pngOf(figure: Figure): Promise<Blob> {
  const { width, height } = figure;
  const scale = Math.min(PNG_SCALE, Math.sqrt(CANVAS_LIMITS.pixels / (width * height)), CANVAS_LIMITS.side / height);
  const image = Object.assign(new Image(), { src: addressOf(figure) });
  await image.decode();
  const canvas = new OffscreenCanvas(Math.floor(width * scale), Math.floor(height * scale));
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

/** Shows a figure just as it is saved. `name` is its files' name, with no ending. */
export function FigureView({ figure, name }: { figure: Figure; name: string }): JSX.Element {
  const { attempt, notice } = useAttempt((cause) => `The picture could not be saved: ${cause}`);
  const savePng = async (): Promise<string> => {
    saveAs(`${name}.png`, [await pngOf(figure)], 'image/png');
    return '';
  };
  return (
    <div class="figure">
      <div class="actions">
        <Button onClick={() => saveAs(`${name}.svg`, [figure.svg], 'image/svg+xml')}>Save SVG</Button>
        <Button onClick={() => attempt(savePng)}>Save PNG</Button>
      </div>
      {notice}
      <img src={addressOf(figure)} alt={figure.description} width={figure.width} height={figure.height} />
    </div>
  );
}
