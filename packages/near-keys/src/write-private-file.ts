import { link, mkdir, open, rename, rm } from 'node:fs/promises';
import { dirname } from 'node:path';

export async function syncFolder(path: string): Promise<void> {
  // Windows cannot open a folder, and its renames need no such flush.
  if (process.platform === 'win32') return;
  const folder = await open(path, 'r');
  await folder.sync().finally(() => folder.close());
}

/**
 * Puts a whole file on disk for its owner alone, or nothing. Unless told to `replace`, it fails
 * with `EEXIST` when the file exists.
 *
 * @example
 * await writePrivateFile('.idclaw/pending.json', json, { replace: true });
 */
export async function writePrivateFile(
  path: string,
  text: string,
  { replace = false }: { replace?: boolean } = {},
): Promise<void> {
  await mkdir(dirname(path), { recursive: true, mode: 0o700 });
  const draft = `${path}.${crypto.randomUUID()}.tmp`;
  try {
    const file = await open(draft, 'wx', 0o600);
    try {
      await file.writeFile(text);
      await file.sync();
    } finally {
      await file.close();
    }
    await (replace ? rename : link)(draft, path);
  } finally {
    await rm(draft, { force: true });
  }
  await syncFolder(dirname(path));
}
