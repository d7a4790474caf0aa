/** All that the content tools do, as one module that a page loads only when it has content or imports some. */

export {
  acceptHeldRecordings,
  giveHeldStory,
  overviewOf,
  readTellsBundled,
  removeImport,
  setTellsBundled,
} from './home-content.ts';
export { importFiles } from './import-files.ts';
export { hiddenByBrowser, moveStoredPack, removeStoredPack } from './stored-packs.ts';
