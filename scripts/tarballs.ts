// Packs every library and the command into a folder, from which another project can install them.
import { mkdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { packBuilt } from './pack.js';
import { membersIn, ROOT } from './workspace.js';

const destination = resolve(process.env.INIT_CWD ?? '.', process.argv[2] ?? 'tarballs');
mkdirSync(destination, { recursive: true });
const folders = [...membersIn('packages').map(({ folder }) => folder), ROOT];
for (const folder of folders) console.log(packBuilt(folder, destination));
