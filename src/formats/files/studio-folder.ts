/** The part of a content folder that the studio writes. Its stories are told as well as the others. */

export const STUDIO_FOLDER = 'studio/';
export const STUDIO_PICTURES = `${STUDIO_FOLDER}pictures/`;
export const STUDIO_SPEECH = `${STUDIO_FOLDER}speech/`;
/** Recordings of lines with a name from the roster in them, which a download holds only when asked to. */
export const STUDIO_NAMES = `${STUDIO_SPEECH}names/`;
/** Recordings with a name that came from another study. None is played until an adult has accepted it. */
export const HELD_RECORDINGS = `${STUDIO_NAMES}held/`;

export const isNamedRecording = (path: string): boolean => path.toLowerCase().startsWith(STUDIO_NAMES);
export const isHeldRecording = (path: string): boolean => path.toLowerCase().startsWith(HELD_RECORDINGS);
export const isInStudio = (path: string): boolean => /^studio\//i.test(path);
export const isStudioSheet = (path: string): boolean => /^studio\/[^/]+\.(ods|xlsx|csv)$/i.test(path);

export const studioSheetPath = (story: string): string => `${STUDIO_FOLDER}${story}.csv`;
export const studioScenesPath = (story: string): string => `${STUDIO_FOLDER}${story}.scenes.json`;
