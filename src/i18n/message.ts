export const LANGUAGES = ['en', 'cs'] as const;
export type Language = (typeof LANGUAGES)[number];

export type MessageValues = Readonly<Record<string, string | number | Message>>;

/** Words for a person, kept as data until a host knows the reader's language. */
export interface Message {
  /** The English wording, which is also the key of its translations. */
  readonly text: string;
  readonly values?: MessageValues;
}

/** `{name}` stands for a value, and `{count|row|rows}` for the word that goes with a number. `text` must be a literal. */
export function msg(text: string, values?: MessageValues): Message {
  return values ? { text, values } : { text };
}

/** Words that come from elsewhere, such as a database, and have no translation. */
export function verbatim(words: string): Message {
  return { text: '{words}', values: { words } };
}
