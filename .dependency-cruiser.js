// Which folder may import which. The rules see resolved paths, and count type-only and dynamic imports too.

/** These folders see neither Node nor the DOM (tsconfig.pure.json), so the renderer can run them. */
const PURE = ['i18n', 'values', 'measures', 'script', 'report'];

/** A folder imports only from those before it. */
const LAYERS = [
  ...PURE,
  'system',
  'output',
  'database',
  'library',
  'repository',
  'engine/core',
  'engine/window',
  'server',
  'cli',
  'main',
  'preload',
  'renderer',
];

const within = (...folders) => `^src/(${folders.join('|')})/`;

const forbid = (name, comment, from, to) => ({ name, comment, severity: 'error', from, to });

export default {
  forbidden: [
    forbid('no-circles', 'Move what both files need into a third.', {}, { circular: true }),
    ...LAYERS.slice(0, -1).map((layer, at) =>
      forbid(
        'imports-point-one-way',
        'A folder imports only from the layers before it: see docs/development/architecture.md.',
        { path: within(layer) },
        { path: within(...LAYERS.slice(at + 1)) },
      ),
    ),
    forbid(
      'cli-calls-the-core',
      'A command calls engine/core. Only the server and the shell host engine/window.',
      { path: within('cli') },
      { path: within('engine/window') },
    ),
    forbid(
      'renderer-runs-only-pure-code',
      'The renderer may import only types from a folder that needs Node.',
      { path: within('renderer') },
      { path: '^src/', pathNot: within(...PURE, 'renderer'), dependencyTypesNot: ['type-only', 'type-import'] },
    ),
    forbid('every-file-has-a-layer', 'Add the folder to LAYERS.', { pathNot: within(...LAYERS) }, {}),
    forbid('every-file-has-a-layer', 'Add the folder to LAYERS.', {}, { pathNot: within(...LAYERS) }),
  ],
  options: {
    includeOnly: '^src/',
    tsPreCompilationDeps: true,
    skipAnalysisNotInRules: true,
  },
};
