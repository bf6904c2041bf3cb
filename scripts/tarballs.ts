// Packs every library into a folder, from which another project can install them.
import { mkdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { packBuilt } from './pack.js';
import { membersIn } from './workspace.js';

const destination = resolve(process.env.INIT_CWD ?? '.', process.argv[2] ?? 'tarballs');
mkdirSync(destination, { recursive: true });
for (const { folder } of membersIn('packages')) console.log(packBuilt(folder, destination));
