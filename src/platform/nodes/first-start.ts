/** `off` when the child has pressed a green button already, to launch the session from the home screen. */
export const FIRST_START_OPTION = 'stories.first_start';
