import { existsSync, readFileSync, statSync } from 'node:fs';
import { decodeText } from '@idclaw/plain-text';
import { withJsonSlip } from '../shell/json-text.js';

/** Says why a key file is no JSON, where that is its fault. */
export function keyFileFault(error: unknown, path: string): unknown {
  // A pipe cannot be read a second time.
  const isFile = existsSync(path) && statSync(path).isFile();
  return isFile ? withJsonSlip(error, () => decodeText(readFileSync(path))) : error;
}
