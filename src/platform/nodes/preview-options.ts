import type { NodeSettings } from './node.ts';

export const PREVIEW_STORY = 'preview.story';
export const PREVIEW_LEVEL = 'preview.level';
/** The index of the story's line to begin at. */
export const PREVIEW_FROM = 'preview.from';

/** One step of a plan, as JSON. */
export const PREVIEW_STEP = 'preview.step';

export function isPreview({ options }: Pick<NodeSettings, 'options'>): boolean {
  return PREVIEW_STORY in options || PREVIEW_STEP in options;
}
