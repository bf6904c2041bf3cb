import { readFileSync, statSync } from 'node:fs';
import { decodeText } from '@idclaw/plain-text';
import { SETTINGS } from './definitions.js';
import { type Environment, settingError } from './read-settings.js';

const MAX_BYTES = 256 * 1024;

/** dotenv skips a line that it cannot read, which would leave a setting silently at its default. */
function refuseSkippedLines(path: string, text: string, values: Environment): void {
  text.split('\n').forEach((line, index) => {
    const name = /^\s*(?:export\s+|set\s+|\$env:)?["']?([\w.-]+)/i.exec(line)?.[1]?.toUpperCase();
    if (name && Object.hasOwn(SETTINGS, name) && values[name] === undefined) {
      throw settingError(`Line ${index + 1} of ${path} must have the form ${name}=value.`);
    }
  });
}

/** Adds the settings of a `.env` file, if there is one. The real environment wins. */
export async function withEnvFile(environment: Environment, path = '.env'): Promise<Environment> {
  const file = statSync(path, { throwIfNoEntry: false });
  // Python users often have a folder of this name.
  if (!file?.isFile()) return environment;
  if (file.size > MAX_BYTES) throw settingError(`${path} is over 256 kB.`);

  const text = decodeText(readFileSync(path), path);
  const { default: dotenv } = await import('dotenv');
  const values = dotenv.parse(text);
  refuseSkippedLines(path, text, values);
  const given = Object.entries(environment).filter(([, value]) => value !== undefined);
  return { ...values, ...Object.fromEntries(given) };
}
