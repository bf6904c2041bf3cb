export {
  belongsToNearCli,
  createCredentialsFile,
  readCredentialsFile,
  readSeedFile,
  updateCredentialsFile,
} from './credentials-file.js';
export { expandHome } from './expand-home.js';
export { followKeyFile } from './follow-key-file.js';
export { succeedCredentialsFile } from './succeed-credentials-file.js';
export { writePrivateFile } from './write-private-file.js';
