import { createHash } from 'node:crypto';
import { extname } from 'node:path';
import { IdclawError } from '@idclaw/error-envelope';
import { sendText } from '../http/reply.js';
import type { Context } from '../http/route.js';

const TYPES: Record<string, string> = {
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.svg': 'image/svg+xml',
};

export const typeOfFile = (name: string) => TYPES[extname(name)] ?? 'text/plain';

/** Serves the named files and no others. Each is read once, when it is first asked for. */
export function fileSender(names: readonly string[], read: (name: string) => string) {
  const loaded = new Map<string, { text: string; etag: string }>();
  function load(name: string) {
    const text = read(name);
    const file = { text, etag: createHash('sha256').update(text).digest('base64url') };
    loaded.set(name, file);
    return file;
  }
  return (context: Context, name: string): void => {
    if (!names.includes(name))
      throw new IdclawError('ENDPOINT_NOT_FOUND', 'There is no such file.');
    const { text, etag } = loaded.get(name) ?? load(name);
    context.set('Cache-Control', 'no-cache');
    context.etag = etag;
    sendText(context, typeOfFile(name), text);
    if (context.fresh) context.status = 304;
  };
}
