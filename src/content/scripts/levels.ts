/** Apart from the script parser, which the page need not load before it is ready. */
export const MAX_LEVEL = 10;
