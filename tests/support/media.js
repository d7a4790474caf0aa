import { PNG } from 'pngjs';

/** A PNG whose pixels `colourAt(x, y)` gives, or of one colour, as `[r, g, b, alpha = 255]`. */
export function png(width, height, colourAt) {
  const image = new PNG({ width, height });
  for (let y = 0; y < height; y += 1) {
    for (let x = 0; x < width; x += 1) {
      const [r, g, b, alpha = 255] = Array.isArray(colourAt) ? colourAt : colourAt(x, y);
      image.data.set([r, g, b, alpha], (y * width + x) * 4);
    }
  }
  return PNG.sync.write(image);
}

/** A WAV of a steady tone. */
export function wav(seconds) {
  const rate = 8000;
  const samples = Buffer.from(
    Uint8Array.from({ length: rate * seconds }, (_, index) => 128 + 60 * Math.sin(index / 3)),
  );
  const header = Buffer.from('RIFF....WAVEfmt ....................data....');
  for (const [offset, value] of [
    [4, 36 + samples.length],
    [16, 16],
    [20, 0x1_0001],
    [24, rate],
    [28, rate],
    [32, 0x8_0001],
    [40, samples.length],
  ]) {
    header.writeUInt32LE(value, offset);
  }
  return Buffer.concat([header, samples]);
}
