/** What SPEECH_LANGUAGE carries. */
export interface SpeechLanguage {
  language: string;
  child: string;
  guardian: string;
  /** The lines that follow are printed on a book's page, which a caption would cover. */
  isOnPage?: true;
}

/** What COMING_LINES carries. The lines are as a RobotCommand would have them. */
export interface ComingLines {
  language: string;
  lines: string[];
}
