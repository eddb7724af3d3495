import { crc32, inflateRawSync } from 'node:zlib';
import { withDefaults } from '../../src/engine/core/profile/settings';
import { msg } from '../../src/i18n/message';
import { say } from '../../src/i18n/say';
import type { Exporter, ExportOptions } from '../../src/output/export';
import type { Section } from '../../src/report/document';
import { documentOf } from './report';

export async function exported(write: Exporter, sections: Section[], changes: Partial<ExportOptions> = {}) {
  const warnings: string[] = [];
  const facts = {
    script: 'Sales',
    started: new Date('2026-03-02T09:30:00Z'),
    parameters: [{ name: 'YEAR', prompt: 'Year', value: '2026' }],
    hasSoundResults: true,
    summary: msg('Done.'),
  };
  const options = { ...withDefaults({ locale: 'en-US' }), facts, warn: (text) => warnings.push(say(text)), ...changes };
  const chunks: Buffer[] = [];
  for await (const chunk of write(documentOf(...sections), options)) chunks.push(Buffer.from(chunk));
  const bytes = Buffer.concat(chunks);
  return { bytes, text: bytes.toString(), warnings };
}

/** The texts in a ZIP file, by name. */
export function unzipped(zip: Buffer): Record<string, string> {
  const files = {};
  for (let at = zip.readUInt32LE(zip.length - 6); zip.readUInt32LE(at) === 0x02014b50;) {
    const [name, extra, comment] = [28, 30, 32].map((field) => zip.readUInt16LE(at + field));
    const header = zip.readUInt32LE(at + 42);
    const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
    const content = inflateRawSync(zip.subarray(start, start + zip.readUInt32LE(at + 20)));
    if (crc32(content) !== zip.readUInt32LE(at + 16)) throw new Error('a checksum in the ZIP file is wrong');
    files[zip.toString('utf8', at + 46, at + 46 + name)] = content.toString();
    at += 46 + name + extra + comment;
  }
  return files;
}

/** A sheet's rows, with text in quotes, a number as it is stored, and a formula as `FORMULA=value`. */
export function sheetRows(xml: string): string[][] {
  return [...xml.matchAll(/<row .*?<\/row>/gs)].map(([row]) =>
    [...row.matchAll(/(?:<f>(.*?)<\/f>)?<v>(.*?)<\/v>|<t(?: [^>]*)?>(.*?)<\/t>/gs)].map(([, formula, number, text]) =>
      text === undefined ? `${formula ? `${formula}=` : ''}${number}` : `"${text}"`,
    ),
  );
}
