import { languageTag, notALanguage } from '../../../formats/language-tag.ts';

export function languageOption(typed: string | undefined): string | undefined {
  const tag = languageTag(typed ?? '');
  if (typed !== undefined && !tag) throw new Error(`--language: ${notALanguage(typed)}`);
  return tag;
}
