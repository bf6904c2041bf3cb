export {
  createCredentialsFile,
  readCredentialsFile,
  updateCredentialsFile,
} from './credentials-file.js';
export { succeedCredentialsFile } from './succeed-credentials-file.js';
export { writePrivateFile } from './write-private-file.js';
