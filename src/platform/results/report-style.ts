const POINTS = { usual: 10.5, least: 7 };
/** How many narrow characters a page holds at the usual size. */
const USUAL_LENGTH = 1350;

/** In points. A longer text is set smaller, so that it covers the same area. */
export function typeSizeFor(text: string): number {
  // A capital, or a character of a script such as Chinese, is about twice as wide.
  const length = text.length + (text.match(/[\p{Lu}\u2e80-\uffff]/gu)?.length ?? 0);
  const size = POINTS.usual * Math.sqrt(Math.min(1, USUAL_LENGTH / length));
  return Math.max(POINTS.least, Math.round(size * 10) / 10);
}

/** The sheet is as narrow as A4 and as short as Letter, so it fits either. The graph gives way to the text. */
export const REPORT_STYLE = `
@page { margin: 13mm; }
* { box-sizing: border-box; margin: 0; }
html { background: white; color: black; font: 10pt / 1.3 Arial, Helvetica, sans-serif; overflow-wrap: anywhere; }
main { display: flex; flex-direction: column; gap: 0.9em; width: 182mm; height: 250mm; margin: 0 auto; }
main > * { flex: none; }
@media screen { body { padding: 13mm 0; } }
header { padding-bottom: 2.5mm; border-bottom: 1.5pt solid; }
h1 { font-size: 1.7em; line-height: 1.15; margin-bottom: 1mm; }
h2 { margin-bottom: 0.8mm; font-size: 1.15em; }
h3 { font-size: 1em; }
ul { padding-left: 1.2em; }
small, footer { color: #333; font-size: 0.86em; }
.simulated { padding: 1mm; border: 1.5pt solid; font-weight: bold; text-align: center; }
.graph { flex: 0 1 auto; min-height: 35mm; }
.graph svg { display: block; width: 100%; height: 100%; }
.pair { display: grid; grid-template-columns: 1fr 1fr; gap: 0 6mm; }
.pair > p { grid-column: 1 / -1; margin-top: 1mm; }
.box { padding: 2mm 3.5mm; border: 0.75pt solid #777; border-radius: 2.5mm; }
.box strong { font-size: 1.35em; }
.tenths { display: flex; gap: 1.2mm; margin: 1mm 0; }
.tenths i { width: 4mm; height: 4mm; border: 1pt solid; border-radius: 50%; }
.tenths .right { background: black; -webkit-print-color-adjust: exact; print-color-adjust: exact; }
.comment { flex: 1 0 auto; }
.rule { height: 7mm; border-bottom: 0.5pt solid #777; }
footer { padding-top: 2mm; border-top: 0.75pt solid #777; }
`;
