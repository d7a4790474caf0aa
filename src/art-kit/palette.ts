export const cream = '#FFF6E5';
export const paper = '#FBEBD0';
export const ink = '#3D3244';
export const coral = '#EF7A5F';
export const sun = '#F8C14B';
export const leaf = '#6DB37A';
export const teal = '#3FA3A0';
export const sky = '#A9DCEC';
export const plum = '#8B6BB1';
export const rose = '#F3A6A6';
export const wood = '#C08A5B';
export const white = '#FFFFFF';
export const blue = '#5494D6';
export const denim = '#4C6394';
export const slate = '#8E9BB3';

/** Darker than the ink, so that brows and lashes read on the deepest skin. */
export const lash = '#26191F';

export const skins = {
  pale: '#FCDCC4',
  fair: '#F7CDA9',
  golden: '#EFC08F',
  olive: '#DDA776',
  tan: '#CB8F5E',
  brown: '#B27548',
  deep: '#96603E',
} as const;

export function mix(from: string, to: string, amount: number): string {
  const channel = (start: number): string => {
    const a = Number.parseInt(from.slice(start, start + 2), 16);
    const b = Number.parseInt(to.slice(start, start + 2), 16);
    return Math.round(a + (b - a) * amount)
      .toString(16)
      .padStart(2, '0');
  };
  return `#${channel(1)}${channel(3)}${channel(5)}`;
}

/** Shade leans to warm wine; mixing with black would turn skin and yellows muddy. */
export const shade = (color: string, amount = 0.18): string => mix(color, '#6B2A35', amount);

export const tint = (color: string, amount = 0.4): string => mix(color, '#FFFBF2', amount);

/** The colours that a scenes file may give by name. */
export const COLORS = {
  cream,
  paper,
  ink,
  coral,
  sun,
  leaf,
  teal,
  sky,
  plum,
  rose,
  wood,
  white,
  blue,
  denim,
  slate,
  red: '#E2574C',
  orange: '#F29A4A',
  black: '#2F2533',
  chestnut: '#69402D',
  ginger: '#D9763B',
  blond: '#E5B24E',
  grey: '#D3CFDA',
  ...skins,
} as const;
