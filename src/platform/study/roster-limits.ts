export const ROSTER_VERSION = 1;

export const MAX_TAGS = 100;
export const MAX_COLUMNS = 50;
export const MAX_CELL_LENGTH = 200;
