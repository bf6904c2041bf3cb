export {
  createCredentialsFile,
  readCredentialsFile,
  updateCredentialsFile,
} from './credentials-file.js';
export { writePrivateFile } from './write-private-file.js';
