import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Plugin } from 'vite';

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly licenses?: readonly { readonly type: string }[];
  readonly author?: string | { readonly name: string };
  readonly dependencies?: object;
  readonly optionalDependencies?: object;
}

const NOTICE_FILE = /^(licen[cs]e|copying|copyright|notice|third.?party.?notices)/i;
const RULE = '='.repeat(80);

const manifestOf = (folder: string): Manifest =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;

function installedFolder(name: string, from: string): string | undefined {
  const folder = join(from, 'node_modules', name);
  if (existsSync(folder)) return folder;
  return dirname(from) === from ? undefined : installedFolder(name, dirname(from));
}

/** The folders of the packages that are installed with this one, however deep. */
function shippedWith(folder: string, found = new Set<string>()): Set<string> {
  const { dependencies, optionalDependencies } = manifestOf(folder);
  for (const name of Object.keys({ ...dependencies, ...optionalDependencies })) {
    const dependency = installedFolder(name, folder);
    if (dependency && !found.has(dependency)) shippedWith(dependency, found.add(dependency));
  }
  return found;
}

function noticeOf(folder: string): string {
  const {
    name,
    version,
    licenses,
    license = licenses?.map(({ type }) => type).join(', '),
    author,
  } = manifestOf(folder);
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && NOTICE_FILE.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), 'utf8').trim());
  const owner = typeof author === 'object' ? author.name : author;
  const body = texts.join('\n\n') || `The package has no licence file.${owner ? ` Its author is ${owner}.` : ''}`;
  return `${RULE}\n${name} ${version}${license ? ` (${license})` : ''}\n${RULE}\n\n${body}\n`;
}

/** Shared by all the bundles of one build, so that the last to be written lists them all. */
const bundled = new Set<string>();

/** Writes the notices of the packages whose code or files are in a bundle, and of those that ship beside the bundles. */
export function notices(): Plugin {
  return {
    name: 'notices',
    generateBundle(_, bundle) {
      for (const output of Object.values(bundle)) {
        for (const file of output.type === 'chunk' ? output.moduleIds : output.originalFileNames) {
          const folder = /^[^\0]*node_modules[/\\](@[^/\\]+[/\\])?[^/\\]+/.exec(file)?.[0];
          if (folder) bundled.add(resolve(this.environment.config.root, folder));
        }
      }
    },
    writeBundle() {
      const all = new Set([...bundled, ...shippedWith(resolve())].map(noticeOf));
      const head = 'Greenbar includes these libraries and fonts, each under its own licence.\n';
      writeFileSync(join('dist', 'THIRD-PARTY-NOTICES.txt'), [head, ...[...all].sort()].join('\n'));
    },
  };
}
