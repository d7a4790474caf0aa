import { languageTag, notALanguage } from '../../content/languages/language-tag.ts';

export function languageOption(typed: string | undefined): string | undefined {
  const tag = languageTag(typed ?? '');
  if (typed !== undefined && !tag) throw new Error(`--language: ${notALanguage(typed)}`);
  return tag;
}
