import type { Writer } from './format';

interface Format {
  readonly extension: string;
  readonly binary: boolean;
  /** Loaded on use, so that a text report does not wait for the PDF library. */
  readonly load: () => Promise<Writer>;
}

export const FORMATS = {
  text: { extension: '.txt', binary: false, load: async () => (await import('./text')).textOutput },
  pdf: { extension: '.pdf', binary: true, load: async () => (await import('./pdf/pdf')).pdfOutput },
} as const satisfies Record<string, Format>;

export type FormatName = keyof typeof FORMATS;
export const FORMAT_NAMES = Object.keys(FORMATS) as FormatName[];

export function formatOfFile(name: string): FormatName | undefined {
  return FORMAT_NAMES.find((format) => name.toLowerCase().endsWith(FORMATS[format].extension));
}
