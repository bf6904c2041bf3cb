// `hola sign` runs once for each message, and most of its time goes to loading files. The split
// bundle gives it twenty, with all that other commands use of them. So it gets a bundle of its own.
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'esbuild';
import type { Options } from 'tsup';
import whole from './tsup.config.js';

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));

const SIGN_ONLY = { 'sign-only': here('src/sign-only.ts') };

/** What it takes from the split bundle: what it imports lazily, and the class of their errors. */
const SHARED = {
  'open-agent': here('src/agent/open-agent.ts'),
  'rodit-login-client': here('../../packages/rodit-login-client/src/index.ts'),
  'idclaw-error': here('../../packages/error-envelope/src/idclaw-error.ts'),
};

/** Leaves imports of these entries to the other bundle, whose files lie in the same folder. */
const leaving = (entries: object): Plugin => ({
  name: 'other-bundle',
  setup(build) {
    for (const name of Object.keys(entries)) {
      const filter = new RegExp(`/${name}(\\.js)?$`);
      build.onResolve({ filter }, () => ({
        path: `./${name}.js`,
        external: true,
        sideEffects: false,
      }));
    }
  },
});

export const CLI_BUNDLES: Options[] = [
  { ...whole, entry: SIGN_ONLY, splitting: false, esbuildPlugins: [leaving(SHARED)] },
  { ...whole, entry: { ...SHARED, ...whole.entry }, esbuildPlugins: [leaving(SIGN_ONLY)] },
];
