import { ENGLISH, UNKNOWN_LANGUAGE } from '../../../formats/language-tag.ts';

/** A story's script names its language in a comment, which sar_social_stories passes over. */

export function languageComment(language: string): string {
  return [ENGLISH, UNKNOWN_LANGUAGE].includes(language) ? '' : `# language: ${language}\n`;
}

export function languageNamedIn(script: string): string | undefined {
  return /^[ \t]*#[ \t]*language[ \t]*:[ \t]*(\S.*?)[ \t]*$/im.exec(script)?.[1];
}
