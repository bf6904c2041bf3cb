export {
  findKeyFile,
  isKeyPath,
  keyFileNames,
  keyFilePath,
  refuseKeyText,
} from './node/find-key-file.js';
export { readKeyFile } from './node/read-key-file.js';
