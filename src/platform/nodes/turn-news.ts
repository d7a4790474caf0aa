/** What goes on CHILD_TURN. */
export interface TurnNews {
  /** The question is over, and the child's time runs. */
  isWaiting: boolean;
  /** The game has more help to give if this wait runs out. */
  hasHelpLeft: boolean;
  /** This wait has run out before, perhaps before a reload. */
  hasTimedOut?: true;
  /** No question has been asked, and the child may touch what they like. */
  isOpen?: true;
  /** Sent once, as an activity in the page opens: the SAR game number that it answers to. */
  game?: number;
}
