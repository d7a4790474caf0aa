import { pngOf, zipOf } from './content-files.js';

/** EPUB books, made in code. */

export const xhtml = (body, head = '') =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<!DOCTYPE html>\n<html xmlns="http://www.w3.org/1999/xhtml"><head><title>Chapter</title>${head}</head><body>${body}</body></html>`;

export const CREDITS =
  '<p>Written by Ana Kite.</p><p>© Kite Press. Some rights reserved. Released under CC BY 4.0.</p>';

const CONTAINER = `<container xmlns="urn:oasis:names:tc:opendocument:xmlns:container"><rootfiles>
  <rootfile full-path="OEBPS/content.opf" media-type="application/oebps-package+xml"/></rootfiles></container>`;

/**
 * The files of a book with a part in OEBPS/text for each of `bodies`, and red.png and blue.png in OEBPS/images.
 * `metadata`, `manifest`, `spine` and `guide` are added to its package. A file that `files` gives as null is left out.
 */
export function epubFiles(bodies, options = {}) {
  const { title = 'The Kite', language = 'en', metadata = '', manifest = '', spine = '', guide = '' } = options;
  const items = bodies.map(
    (_, index) => `<item id="p${index}" href="text/p${index}.xhtml" media-type="application/xhtml+xml"/>`,
  );
  const files = {
    mimetype: 'application/epub+zip',
    'META-INF/container.xml': CONTAINER,
    'OEBPS/content.opf': `<package xmlns="http://www.idpf.org/2007/opf" xmlns:dc="http://purl.org/dc/elements/1.1/">
      <metadata><dc:title>${title}</dc:title><dc:language>${language}</dc:language>${metadata}</metadata>
      <manifest>${items.toReversed().join('')}${manifest}</manifest>
      <spine>${spine}${bodies.map((_, index) => `<itemref idref="p${index}"/>`).join('')}</spine>
      <guide>${guide}</guide></package>`,
    'OEBPS/images/red.png': pngOf([255, 0, 0]),
    'OEBPS/images/blue.png': pngOf([0, 0, 255]),
    ...Object.fromEntries(bodies.map((body, index) => [`OEBPS/text/p${index}.xhtml`, xhtml(body, options.head)])),
    ...options.files,
  };
  return Object.fromEntries(Object.entries(files).filter(([, data]) => data !== null));
}

export const epubOf = (bodies, options) => zipOf(epubFiles(bodies, options));

export const img = (name) => `<img src="../images/${name}.png" alt=""/>`;

/** Three pages of story, and one of credits. */
export const kiteBook = (options) =>
  epubOf(
    [`${img('red')}<p>The kite flew.</p>`, `${img('blue')}<p>It stuck.</p>`, `${img('red')}<p>It fell.</p>`, CREDITS],
    options,
  );
