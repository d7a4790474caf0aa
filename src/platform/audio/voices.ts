import { quote } from '../../core/util/errors.ts';
import { languageName, UNKNOWN_LANGUAGE } from '../../formats/language-tag.ts';

export type Voice = Pick<SpeechSynthesisVoice, 'name' | 'lang' | 'voiceURI' | 'default'>;

/** Apple's joke voices, and its oldest and robotic ones. Their names are translated, but their URIs are not. */
const NOVELTY =
  /^(albert|bad ?news|bahh|bells|boing|bubbles|cellos|deranged|good ?news|hysterical|jester|(pipe )?organ|superstar|trinoids|whisper|wobble|zarvox|agnes|bruce|fred|junior|kathy|princess|ralph|eddy|flo|grandma|grandpa|reed|rocko|sandy|shelley)( \(.*)?$/i;
const GRADES = Object.entries({ premium: 2, enhanced: 1, 'super-compact': -1 });
const DEFAULT_LANGUAGE = 'en-US';

function isNovelty({ name, voiceURI = '' }: Voice): boolean {
  return NOVELTY.test(name) || NOVELTY.test(voiceURI.split('.').at(-1) ?? '') || voiceURI.includes('.eloquence.');
}

/** Reads `es-MX`, and Android's `es_MX_#Latn`. */
export function localeOf(tag: string): Intl.Locale | undefined {
  try {
    return new Intl.Locale(/^[a-z]{2,3}([-_][a-z\d]{2,4})*(?![a-z])/i.exec(tag)?.[0].replaceAll('_', '-') ?? '');
  } catch {
    return undefined;
  }
}

function bestFirst<Kind extends Voice>(voices: readonly Kind[]): Kind[] {
  const worth = ({ name, voiceURI = '', default: isDefault }: Voice): number => {
    const label = `${voiceURI} ${name}`.toLowerCase();
    const grade = GRADES.find(([word]) => label.includes(word))?.[1] ?? 0;
    // Safari marks every voice as the default, so that only breaks a tie.
    return grade * 2 + Number(isDefault === true);
  };
  return [...voices].sort((a, b) => worth(b) - worth(a));
}

function speaking<Kind extends Voice>(voices: readonly Kind[], wanted: Intl.Locale): Kind | undefined {
  const same = voices.filter(({ lang }) => localeOf(lang)?.language === wanted.language);
  const inRegion = same.find(({ lang }) => localeOf(lang)?.region === (wanted.region ?? wanted.maximize().region));
  return inRegion ?? same[0];
}

/**
 * `wanted` is a language such as `en_GB`, part of a voice's name, or empty for English. A novelty voice is given only for
 * its whole name. `fallback` says why the voice is not the one that was wanted.
 */
export function chooseVoice<Kind extends Voice>(
  voices: readonly Kind[],
  wanted: string,
): { voice?: Kind; fallback?: string } {
  const text = wanted.trim().toLowerCase();
  const real = bestFirst(voices.filter((voice) => !isNovelty(voice)));
  const locale = localeOf(text);
  const inLanguage = locale && speaking(real, locale);
  // "es" is a language, and no reason to choose Tessa.
  const mayBeName = text.length > 2 && !locale?.region;
  const named =
    bestFirst(voices).find(({ name }) => name.toLowerCase() === text) ??
    (mayBeName && !inLanguage ? real.find(({ name }) => name.toLowerCase().includes(text)) : undefined);
  const voice = named ?? inLanguage ?? speaking(real, new Intl.Locale(DEFAULT_LANGUAGE)) ?? real[0];
  if (!voice || named) return { voice };
  const spoken = localeOf(voice.lang);
  const isAsWanted =
    text === '' ? spoken?.language === 'en' : inLanguage && (!locale.region || locale.region === spoken?.region);
  const fallback = `This device has no voice for ${text ? quote(wanted) : 'English'}, so ${voice.name} (${voice.lang}) speaks.`;
  return isAsWanted ? { voice } : { voice, fallback };
}

export function noVoiceFor(language: string): string {
  return `This device has no voice for ${languageName(language)}, so its lines are only captioned.`;
}

/** The voice for words in a language. One made for another would garble them, so with none they are only captioned. */
export function voiceFor<Kind extends Voice>(
  voices: readonly Kind[],
  wanted: string,
  language = UNKNOWN_LANGUAGE,
): { voice?: Kind; fallback?: string } {
  const locale = language === UNKNOWN_LANGUAGE ? undefined : localeOf(language);
  if (!locale || voices.length === 0) return chooseVoice(voices, wanted);
  const voice = [wanted, language]
    .filter(Boolean)
    .map((each) => chooseVoice(voices, each).voice)
    .find((each) => each && localeOf(each.lang)?.language === locale.language);
  return voice ? { voice } : { fallback: noVoiceFor(language) };
}

/** Leaves out the voices that say they are online, as those send the words, a child's name among them, to a server. */
export function localVoices(): SpeechSynthesisVoice[] {
  return window.speechSynthesis?.getVoices().filter((voice) => voice.localService) ?? [];
}
