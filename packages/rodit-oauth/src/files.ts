export { openKeyFile } from './files/key-file.js';
export { type Rotation, type RotationOptions, rotateKeyFile } from './files/rotate-key-file.js';
export { openScopesFile } from './files/scopes-file.js';
