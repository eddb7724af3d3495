// For code that runs for every cell. V8 has many inner kinds of string, and once a place in the code has met more than
// four, it looks up `text.length` and `text.slice` there slowly. These do the same without a look-up.

/** Gives 0 past the text's end, because a single read there would have V8 slow down every later call. */
export const unitAt = (text: string, at: number): number =>
  at < lengthOf(text) ? String.prototype.charCodeAt.call(text, at) : 0;

export const sliceOf = (text: string, from: number, to: number): string => String.prototype.slice.call(text, from, to);

/** Adding an empty text copies nothing, and tells the compiler that this is a string. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-conversion
export const lengthOf = (text: string): number => (text + '').length;
