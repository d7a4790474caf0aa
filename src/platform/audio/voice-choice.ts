import { isEnglish, UNKNOWN_LANGUAGE } from '../../formats/language-tag.ts';
import { localeOf, type Voice, voiceFor } from './voices.ts';

/** Values of the `voice` setting that name no voice of the device: always the built-in one, never it, and none at all. */
export const VOICE_MODES = ['builtin', 'device', 'none'] as const;

/** As records and Readiness call it. */
export const BUILTIN_NAME = 'Built-in (slt)';

export interface VoicePlan<Kind> {
  /** What to ask the device for. Undefined if it is not asked. */
  wanted?: string;
  /** The device's voice for that. */
  voice?: Kind;
  /** Whether the built-in voice speaks, if the device's is not asked or fails. */
  mayUseBuiltin: boolean;
}

const modeOf = (text: string) => VOICE_MODES.find((mode) => mode === text.trim().toLowerCase());

/** `fr` and `fr_FR` name a language, but `Sam` does not. */
function namesOtherLanguage(wanted: string): boolean {
  const locale = /^[a-z]{2}$|^[a-z]{2,3}[-_]/i.test(wanted.trim()) ? localeOf(wanted.trim()) : undefined;
  return locale !== undefined && locale.language !== 'en';
}

/** Who speaks a line, given the `voice` setting. A line with no language is English, unless its voice says otherwise. */
export function planVoice<Kind extends Voice>(
  voices: readonly Kind[],
  setting: string,
  { voice: asked = '', language }: { voice?: string; language?: string } = {},
): VoicePlan<Kind> {
  const mode = modeOf(asked) ?? modeOf(setting);
  if (mode === 'none') return { mayUseBuiltin: false };
  const wanted = modeOf(asked || setting) ? '' : asked || setting;
  const { voice, fallback } = voiceFor(voices, wanted, language);
  const speaksEnglish = voice && localeOf(voice.lang)?.language === 'en';
  const isUntold = language === undefined || (language === UNKNOWN_LANGUAGE && mode === 'builtin');
  const wantsOther = namesOtherLanguage(wanted) || (voice && !speaksEnglish && !fallback);
  const mayUseBuiltin = mode !== 'device' && (isUntold ? !wantsOther : isEnglish(language));
  return mayUseBuiltin && (mode === 'builtin' || !speaksEnglish) ? { mayUseBuiltin } : { wanted, voice, mayUseBuiltin };
}
