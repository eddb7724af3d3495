/** Red, green and blue from 0 to 1, as a content stream takes them. */
export const INK = {
  black: '0 0 0',
  white: '1 1 1',
  band: '0.8 0.9 0.83',
  grey: '0.38 0.41 0.4',
  green: '0.09 0.36 0.22',
  red: '0.7 0.1 0.1',
  bar: '0.918 0.962 0.925',
};

/** The ink of a `#rrggbb` colour. */
export function inkOf(colour: string): string {
  return [1, 3, 5].map((at) => (parseInt(colour.slice(at, at + 2), 16) / 255).toFixed(3)).join(' ');
}

export const points = (length: number): string => String(Math.round(length * 100) / 100);
