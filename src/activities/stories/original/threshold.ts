import type { Content } from '../../../formats/files/content.ts';
import { Problems } from '../../../formats/problems.ts';
import { readGameConfig } from './game-config.ts';

export async function thresholdIn({ layers }: Content): Promise<number | undefined> {
  const configs = await Promise.all(layers.map((layer) => readGameConfig(layer, false, new Problems())));
  return configs.find(({ threshold }) => threshold !== undefined)?.threshold;
}
