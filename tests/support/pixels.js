import { PNG } from 'pngjs';
import { tempFolder } from './files.js';
import { png, wav } from './media.js';

const PALETTE = {
  red: [255, 0, 0],
  lime: [0, 255, 0],
  blue: [0, 0, 255],
  black: [0, 0, 0],
  white: [255, 255, 255],
  paper: [255, 244, 225],
  gold: [250, 200, 80],
  green: [80, 165, 100],
  plum: [150, 135, 170],
  teal: [43, 127, 124],
};
const { red, lime, blue, black } = PALETTE;

/** Plain pictures whose place on the screen a test can check exactly. */
export const SWATCHES = tempFolder({
  'graphics/red.png': png(100, 100, red),
  'graphics/lime.png': png(100, 100, lime),
  'graphics/blue.png': png(100, 100, blue),
  'graphics/wide.png': png(200, 100, (x) => (x < 100 ? red : blue)),
  'graphics/ring.png': png(200, 200, (x, y) => (Math.hypot(x - 100, y - 100) < 50 ? [0, 0, 0, 0] : black)),
  'graphics/usual-background.png': png(1280, 800, blue),
  'graphics/huge.png': png(9000, 30, red),
  'graphics/unsized.svg': '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 10 10"><path d="M0 0h5v10H0z"/></svg>',
  'graphics/corrupt.png': 'not a picture',
  'graphics/base-images/socialstories/Café.png': png(100, 100, lime),
  'graphics/tale/page1.png': png(160, 90, red),
  'graphics/tale/page2.png': png(160, 90, lime),
  'graphics/tale/page10.png': png(90, 90, blue),
  'audio/short.wav': wav(0.3),
  'audio/long.wav': wav(30),
  'audio/silence.wav': wav(0.01),
  'audio/corrupt.wav': 'not a sound',
});

function nearestName(pixel) {
  const distance = ([, colour]) => Math.hypot(...colour.map((value, channel) => value - pixel[channel]));
  return Object.entries(PALETTE).sort((a, b) => distance(a) - distance(b))[0][0];
}

/** The names of the colours now on the screen at these stage positions, which it works out from the window's size. */
export async function coloursNow(page, ...points) {
  const { width, height, data } = PNG.sync.read(await page.screenshot());
  const unit = Math.min(width / ((752 * 16) / 9), height / 752);
  return points.map(([x, y]) => {
    const offset = (Math.floor(height / 2 - y * unit) * width + Math.floor(width / 2 + x * unit)) * 4;
    return nearestName(data.subarray(offset, offset + 3));
  });
}

/** The same, once every command sent has been drawn. */
export async function coloursAt(opal, ...points) {
  await opal.settle();
  return coloursNow(opal.page, ...points);
}
