export const addressOfStory = (key: string): string => `#${new URLSearchParams({ story: key })}`;

export const storyInAddress = (hash: string): string | null => new URLSearchParams(hash.slice(1)).get('story');
