import { findKeyFile, keyFileNames, keyFilePath } from '@idclaw/agent/key-files';
import type { Configured } from '../shell/configured.js';

export { isKeyPath as isPath, readKeyFile, refuseKeyText } from '@idclaw/agent/key-files';

export const keyPath = ({ setting }: Configured, nameOrPath: string) =>
  keyFilePath(nameOrPath, setting('IDCLAW_DATA_DIR'));

export const keyNames = ({ setting }: Configured) => keyFileNames(setting('IDCLAW_DATA_DIR'));

export const existingKeyPath = ({ setting }: Configured, nameOrPath: string, opening?: string) =>
  findKeyFile(nameOrPath, setting('IDCLAW_DATA_DIR'), opening);
