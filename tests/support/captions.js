/** Gives a function that lists every caption shown so far. At speed, one is gone sooner than a poll may come round. */
export async function watchCaptions(page) {
  await page.addInitScript(() => {
    Object.assign(window, { captions: [], captionDirections: new Set() });
    new MutationObserver(() => {
      const words = document.querySelector('.stage-caption p');
      if (!words?.textContent || words.textContent === window.captions.at(-1)) return;
      window.captions.push(words.textContent);
      window.captionDirections.add(getComputedStyle(words).direction);
    }).observe(document, { subtree: true, childList: true, characterData: true });
  });
  return () => page.evaluate(() => window.captions);
}

/** Runs in the page. Lists each word that lights in `window.lit`. */
export function noteLitWords() {
  window.lit = [];
  new MutationObserver(() => {
    const word = document.querySelector('.stage-caption mark')?.dataset.word;
    if (word && word !== window.lit.at(-1)) window.lit.push(word);
  }).observe(document, { subtree: true, attributeFilter: ['data-word'] });
}
