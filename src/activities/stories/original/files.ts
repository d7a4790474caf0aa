import { pathKey } from '../../../core/messages/names.ts';
import { type ContentFile, fileNameOf, type Layer } from '../../../formats/files/content.ts';
import { findNamed } from '../../../formats/files/find-named.ts';
import type { GameConfig } from './game-config.ts';

/** The original controller's `socialstories.db`. */
export function findDatabase(layer: Layer, { database }: GameConfig): ContentFile | undefined {
  return (
    layer.find(({ path }) => pathKey(path) === database) ??
    findNamed(layer, fileNameOf(database ?? '')) ??
    findNamed(layer, 'socialstories.db')
  );
}
