// npm runs `prepare` for a git install, which needs a build, and also on the first `npx idclaw` in
// a checkout, where rebuilding would pull the files from under a running server.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

if (!existsSync('apps/cli/dist/idclaw.js')) execSync('npm run setup', { stdio: ['ignore', 2, 2] });
