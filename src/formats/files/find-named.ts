import { pathKey } from '../../core/messages/names.ts';
import { type ContentFile, fileNameOf, type Layer } from './content.ts';

/** Of several files with this name, the one nearest the top, as the others are likely to be backups. */
export function findNamed(layer: Layer, name: string): ContentFile | undefined {
  const depth = ({ path }: ContentFile): number => path.split('/').length;
  return layer.filter(({ path }) => fileNameOf(pathKey(path)) === name).sort((a, b) => depth(a) - depth(b))[0];
}

/** The Unity app's settings. */
export const findOpalConfig = (layer: Layer): ContentFile | undefined => findNamed(layer, 'opal_config.txt');
