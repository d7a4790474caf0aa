/** What iPads and Android tablets do differently, where no feature test can show it. */

/** An iPad says that it is a Mac, but no Mac has a touch screen. */
function isIpad(): boolean {
  return /iPad|iPhone|Macintosh/.test(navigator.userAgent) && navigator.maxTouchPoints > 1;
}

/** An iPad that does not give its version counts as old. */
function isIpadBefore18_4(): boolean {
  const [, major = 0, minor = 0] = /Version\/(\d+)\.(\d+)/.exec(navigator.userAgent)?.map(Number) ?? [];
  return isIpad() && major * 100 + minor < 1804;
}

/** Before iPadOS 18.4, an installed app is granted the wake lock, and the screen sleeps all the same. */
export function ignoresWakeLock(): boolean {
  return isIpadBefore18_4() && (navigator as { standalone?: boolean }).standalone === true;
}

export function canPickFolders(): boolean {
  return !isIpadBefore18_4();
}

/** Android calls every voice local, also one that sends its words to a server. */
export function tellsOnlineVoicesApart(): boolean {
  // On a large tablet Chrome says that it runs on Linux.
  return !/Android/.test(navigator.userAgent) && !(/Linux/.test(navigator.userAgent) && navigator.maxTouchPoints > 1);
}
