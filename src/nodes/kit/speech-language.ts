/** What SPEECH_LANGUAGE carries. */
export interface SpeechLanguage {
  language: string;
  child: string;
  guardian: string;
}
