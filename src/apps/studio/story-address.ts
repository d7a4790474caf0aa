/** `draft` is the slot of one of the story's unsaved drafts. */
export const addressOfStory = (key: string, draft?: string): string =>
  `#${new URLSearchParams({ story: key, ...(draft && { draft }) })}`;

export const storyInAddress = (hash: string): string | null => new URLSearchParams(hash.slice(1)).get('story');

export const draftInAddress = (hash: string): string | undefined =>
  new URLSearchParams(hash.slice(1)).get('draft') ?? undefined;
