/** Which of the app's own files are content. */
export const BUNDLED_FILE = /^(graphics|audio|scripts|stories|languages)\/.*\.\w+$/;

export const CATALOGUE_FILE = 'stories/catalogue.json';

/** The many small files that a page needs at its start. The build joins each kind into one module. */
export const BUNDLED_GAME_FILE = /^(scripts\/|languages\/|stories\/catalogue\.json$)/;
export const BUNDLED_FURNITURE_FILE = /^graphics\/(ui|toucan)\b/;
