/** How the stage knows the parts of a probe or a questionnaire. */

export const PASS_BUTTON = 'pass_button';
/** The one option that gives assent. */
export const YES = 'yes';

/** The words are in the folder, so that the object keeps its plain name on the wire and in records. */
export function pathSaying(words: string, name: string): string {
  return `say/${words.replace(/[/\\]/g, ' ')}/${name}`;
}

/** What is said for an object that was loaded by `pathSaying`. */
export function wordsInPath(path: string): string | undefined {
  return /^say\/([^/]*)\/[^/]+$/.exec(path)?.[1];
}
