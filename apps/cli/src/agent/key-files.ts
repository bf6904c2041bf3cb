import { findKeyFile, keyFileNames, keyFilePath } from '@idclaw/agent/key-files';
import type { Shell } from '../shell/command.js';

export { isKeyPath as isPath, readKeyFile, refuseKeyText } from '@idclaw/agent/key-files';

export const keyPath = ({ setting }: Shell, nameOrPath: string) =>
  keyFilePath(nameOrPath, setting('IDCLAW_DATA_DIR'));

export const keyNames = ({ setting }: Shell) => keyFileNames(setting('IDCLAW_DATA_DIR'));

export const existingKeyPath = ({ setting }: Shell, nameOrPath: string, opening?: string) =>
  findKeyFile(nameOrPath, setting('IDCLAW_DATA_DIR'), opening);
