export interface Cell {
  svg: string;
  caption: string;
}

export interface Sheet {
  columns: number;
  /** Of one picture, in pixels. */
  width: number;
  cells: Cell[];
}

const asText = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

export function sheetPage({ columns, width, cells }: Sheet): string {
  const figures = cells.map(
    ({ svg, caption }) =>
      `<div><img alt="" width="${width}" src="data:image/svg+xml;base64,${btoa(svg)}"><br>${asText(caption)}</div>`,
  );
  const style = `display:inline-grid;grid-template-columns:repeat(${columns},${width}px);gap:10px;margin:0;padding:10px;font:15px sans-serif`;
  return `<!doctype html><meta charset="utf-8"><body style="${style}">${figures.join('')}`;
}
