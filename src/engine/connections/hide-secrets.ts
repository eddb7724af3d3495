import { redactConnectionString } from '../../database/odbc/connection-string';

/** The pieces without a keyword after a hidden value: the rest of a password that holds `;` and lacks its braces. */
const TORN_REST = /(?<==\*\*\*)(?:;+[^;=]*[^;=\s]\s*(?=;|$))+/g;
const IN_ADDRESS = /(\/\/[^\s/:@;]*:)[^\s;]+@/g;

/** What a person gave for a connection string, however malformed, as it may be shown. */
export function hideSecrets(text: string): string {
  return redactConnectionString(text).replace(TORN_REST, '').replace(IN_ADDRESS, '$1***@');
}

export const holdsSecret = (text: string): boolean => hideSecrets(text) !== text;
