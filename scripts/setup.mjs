// Installs and builds, with nothing but Node and npm. All output goes to standard error, since
// this may run in the middle of a user's pipe.
//
//   --if-unbuilt  do nothing if there is a CLI: npm runs `prepare` for `npx idclaw` too
//   --prune       remove what earlier builds left, before packing
//   --types       build the libraries' declarations too
//   --own-types   build those of the root package too, unless this is for `npx idclaw`
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { withLock } from './lock.mjs';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const PNPM = `npx -y ${JSON.parse(readFileSync('package.json', 'utf8')).packageManager}`;
const STAMP = 'node_modules/.installed-from';

const has = (flag) => process.argv.includes(flag);
const read = (file) => (existsSync(file) ? readFileSync(file, 'utf8') : '');

function run(command) {
  // `npm pack --dry-run`, `npm install -g` and the like hand their flags down as variables.
  const inherited =
    /^npm_config_(dry_run|global|json|location|package|call|omit|pack_destination)$/i;
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !inherited.test(name)),
  );
  env.TURBO_TELEMETRY_DISABLED = '1';
  const { status } = spawnSync(command, { shell: true, env, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

/** Changes with whatever an install depends on, and when npm has rearranged node_modules. */
function installInputs() {
  const manifests = ['packages', 'apps'].flatMap((parent) =>
    readdirSync(parent).map((name) => `${parent}/${name}/package.json`),
  );
  const files = ['package.json', 'pnpm-lock.yaml', 'pnpm-workspace.yaml', ...manifests];
  const texts = [...files, 'node_modules/.package-lock.json'].map(read);
  return createHash('sha256')
    .update([process.platform, process.arch, ...texts].join('\0'))
    .digest('hex');
}

// An install from a git URL runs `prepare` and never `prepack`, so the declarations are built here.
const wantsOwnTypes = has('--own-types') && process.env.npm_command !== 'exec';
const lastBuilt = `apps/cli/dist/${wantsOwnTypes ? 'index.d.ts' : 'idclaw.js'}`;
const isNeeded = () => !has('--if-unbuilt') || !existsSync(lastBuilt);

function setUp() {
  if (read(STAMP) !== installInputs()) {
    const flags = '--frozen-lockfile --ignore-scripts --config.confirmModulesPurge=false';
    // The build tools are needed under NODE_ENV=production too.
    run(`${PNPM} install ${flags} --prod=false`);
    writeFileSync(STAMP, installInputs());
  }
  run(`"${process.execPath}" --import tsx scripts/build.ts${has('--prune') ? ' --prune' : ''}`);
  if (has('--types')) run(`${PNPM} exec turbo run build`);
  else if (wantsOwnTypes) run('npm run build --silent --prefix apps/cli');
}

// Asked again under the lock, since its last holder may have done the work.
if (isNeeded()) await withLock('.turbo/setup.lock', () => isNeeded() && setUp());
