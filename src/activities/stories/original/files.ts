import { pathKey } from '../../../core/messages/names.ts';
import { type ContentFile, fileNameOf, type Layer } from '../../../formats/files/content.ts';
import type { GameConfig } from './game-config.ts';

/** Where a content folder keeps the files of the tools that Opal Tablet replaces. */

/** Of several, the one nearest the top, as the others are likely to be backups. */
function findNamed(layer: Layer, name: string): ContentFile | undefined {
  const depth = ({ path }: ContentFile): number => path.split('/').length;
  return layer.filter(({ path }) => fileNameOf(pathKey(path)) === name).sort((a, b) => depth(a) - depth(b))[0];
}

export function findDatabase(layer: Layer, { database }: GameConfig): ContentFile | undefined {
  return (
    layer.find(({ path }) => pathKey(path) === database) ??
    findNamed(layer, fileNameOf(database ?? '')) ??
    findNamed(layer, 'socialstories.db')
  );
}

export function findOpalConfig(layer: Layer): ContentFile | undefined {
  return findNamed(layer, 'opal_config.txt');
}
