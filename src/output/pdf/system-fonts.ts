import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { FontFile } from './open-font';

const windowsFont = (file: string, postscriptName?: string): FontFile => ({
  path: join(process.env.WINDIR ?? 'C:\\Windows', 'Fonts', file),
  postscriptName,
});

const KNOWN: Partial<Record<NodeJS.Platform, readonly FontFile[]>> = {
  win32: [
    windowsFont('msgothic.ttc', 'MS-Gothic'),
    windowsFont('msyh.ttc', 'MicrosoftYaHei'),
    windowsFont('malgun.ttf'),
    windowsFont('arial.ttf'),
    windowsFont('LeelawUI.ttf'),
    windowsFont('seguisym.ttf'),
  ],
  darwin: [{ path: '/System/Library/Fonts/Supplemental/Arial Unicode.ttf' }],
};

function askFontconfig(codePoint: number): FontFile[] {
  const pattern = `:charset=${codePoint.toString(16)}:scalable=true:color=false`;
  const { stdout, status } = spawnSync('fc-list', ['--format=%{file}\t%{postscriptname}\n', pattern], {
    encoding: 'utf8',
  });
  if (status !== 0) return [];
  const isStyled = (line: string): number => Number(/bold|italic|oblique|light|black|thin/i.test(line));
  return stdout
    .split('\n')
    .sort((a, b) => isStyled(a) - isStyled(b) || a.localeCompare(b))
    .map((line) => line.split('\t'))
    .filter(([path = '']) => /\.(ttf|otf|ttc)$/i.test(path))
    .map(([path = '', name]) => ({ path, postscriptName: /\.ttc$/i.test(path) ? name : undefined }));
}

/** Installed fonts that may have the character, best first. */
export function systemFontsFor(codePoint: number): FontFile[] {
  return KNOWN[process.platform]?.filter(({ path }) => existsSync(path)) ?? askFontconfig(codePoint);
}
