import { afterEach, expect, test, vi } from 'vitest';
import { Content } from '../../src/formats/files/content.ts';
import { Pictures } from '../../src/platform/view/pictures.ts';
import { JPEG } from '../support/media-formats.js';
import { layerOf } from '../support/node-rig.js';

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test('a picture that the browser never decodes gets a card, and is then tried again', async () => {
  const images = [];
  vi.useFakeTimers();
  vi.stubGlobal('document', { fonts: { load: async () => [] } });
  vi.stubGlobal(
    'Image',
    class {
      naturalWidth = 40;
      naturalHeight = 30;
      constructor() {
        images.push(this);
      }
    },
  );
  const content = new Content([layerOf({ 'photo.jpg': JPEG })]);
  const pictures = new Pictures(() => content);
  const told = vi.fn();
  void pictures.load('photo').then(told);

  await vi.advanceTimersByTimeAsync(14_000);
  expect(pictures.isLoading).toBe(true);
  await vi.advanceTimersByTimeAsync(1000);
  expect(told).toHaveBeenCalledWith(expect.stringMatching(/took too long.*a card/));
  expect([pictures.isLoading, images.length]).toEqual([false, 1]);

  await vi.advanceTimersByTimeAsync(3000);
  expect(images).toHaveLength(2);
  images[1].onload();
  expect([await pictures.load('photo'), pictures.sizeOf('photo')]).toEqual([undefined, { width: 40, height: 30 }]);
});
