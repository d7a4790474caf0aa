const KEEP_URL_MS = 60_000;

/** Hands a file to the browser to save. The browser never says whether it did. */
export function saveAs(name: string, parts: BlobPart[], type: string): void {
  const href = URL.createObjectURL(new Blob(parts, { type }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_URL_MS);
}
