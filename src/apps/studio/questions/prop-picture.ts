import { decodePicture, rasterise } from '../../../platform/view/picture.ts';
import { drawAlone } from '../composer/kit-choices.ts';
import { canvasOf, encode } from '../photo/photo.ts';

const CARD_SIDE = 400;
const DRAWN_SIDE = 900;
const ROOM = 2.2;
const MARGIN = 1.14;

/** The square around what is drawn, as a prop's own size is only roughly right. */
function drawnSquare({ data, width }: ImageData): [left: number, top: number, side: number] {
  let [left, right, top, bottom] = [width, 0, width, 0];
  for (let pixel = 0; pixel < data.length / 4; pixel += 1) {
    if (data[pixel * 4 + 3] === 0) continue;
    const [x, y] = [pixel % width, Math.floor(pixel / width)];
    [left, right, top, bottom] = [Math.min(left, x), Math.max(right, x), Math.min(top, y), Math.max(bottom, y)];
  }
  const side = Math.max(right - left, bottom - top) * MARGIN;
  return [(left + right - side) / 2, (top + bottom - side) / 2, side];
}

/** One of the kit's things as an answer. It is a PNG, since no SVG from a page is ever written to a server. */
export async function pictureOfProp(prop: string): Promise<Uint8Array> {
  const picture = await decodePicture('prop.svg', new TextEncoder().encode(drawAlone({ prop }, ROOM)), false);
  const drawn = rasterise(picture, DRAWN_SIDE / picture.size.width, true);
  const [left, top, side] = drawnSquare(drawn.getImageData(0, 0, drawn.canvas.width, drawn.canvas.height));
  const card = canvasOf(CARD_SIDE, CARD_SIDE);
  card.scale(CARD_SIDE / side, CARD_SIDE / side);
  card.drawImage(drawn.canvas, -left, -top);
  return encode(card.canvas, 'image/png');
}
