/** Gives a function that lists every caption shown so far. At speed, one is gone sooner than a poll may come round. */
export async function watchCaptions(page) {
  await page.addInitScript(() => {
    window.captions = [];
    new MutationObserver(() => {
      const text = document.querySelector('.stage-caption')?.textContent;
      if (text && text !== window.captions.at(-1)) window.captions.push(text);
    }).observe(document, { subtree: true, childList: true, characterData: true });
  });
  return () => page.evaluate(() => window.captions);
}
