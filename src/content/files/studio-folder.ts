/** The part of a content folder that the studio writes. Its stories are told as well as the others. */

export const STUDIO_FOLDER = 'studio/';
export const STUDIO_PICTURES = `${STUDIO_FOLDER}pictures/`;
export const STUDIO_SPEECH = `${STUDIO_FOLDER}speech/`;
/** Recordings of lines with a name from the roster in them, which no export may hold. */
export const STUDIO_NAMES = `${STUDIO_SPEECH}names/`;

export const isInStudio = (path: string): boolean => /^studio\//i.test(path);
export const isStudioSheet = (path: string): boolean => /^studio\/[^/]+\.(ods|xlsx|csv)$/i.test(path);

export const studioSheetPath = (story: string): string => `${STUDIO_FOLDER}${story}.csv`;
export const studioScenesPath = (story: string): string => `${STUDIO_FOLDER}${story}.scenes.json`;
