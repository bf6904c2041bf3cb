export {
  findKeyFile,
  isKeyPath,
  keyFileNames,
  keyFilePath,
  refuseKeyText,
} from './node/find-key-file.js';
export { findPassportId } from './node/find-passport-id.js';
export { keyNameFor } from './node/key-name-for.js';
export { readKeyFile } from './node/read-key-file.js';
export { folderServerUrl, keyServerUrl } from './node/saved-server-url.js';
