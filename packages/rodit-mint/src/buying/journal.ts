import { IdclawError, isJsonObject } from '@idclaw/error-envelope';
import { z } from 'zod';

/** Keeps one text, which holds no secret, across crashes. */
export interface Journal {
  read(): Promise<string | undefined>;
  /** Resolves once the whole text is on disk. */
  write(text: string): Promise<void>;
  clear(): Promise<void>;
}

const entrySchema = z.object({
  version: z.literal(1),
  contractId: z.string(),
  ownerId: z.string(),
  wish: z.string(),
  tokenId: z.string(),
  notAfter: z.string(),
  payment: z.object({ payerId: z.string(), pending: z.looseObject({}) }).optional(),
});

/** An enrolment under way. An id is minted only once, so keeping the id prevents a second fee. */
export type Entry = z.infer<typeof entrySchema>;

export const unusable = (why: string) =>
  new IdclawError('STORE_UNUSABLE', `The record of an unfinished enrolment ${why}.`);

export async function readEntry(journal: Journal): Promise<Entry | undefined> {
  const text = await journal.read();
  if (text === undefined) return undefined;
  let saved: unknown;
  try {
    saved = JSON.parse(text);
  } catch {
    throw unusable('is damaged');
  }
  if (isJsonObject(saved) && Number(saved.version) > 1) {
    throw unusable('is in a newer format: upgrade idclaw');
  }
  const { data } = entrySchema.safeParse(saved);
  if (!data) throw unusable('is damaged');
  return data;
}

export const writeEntry = (journal: Journal, entry: Entry) =>
  journal.write(`${JSON.stringify(entry, null, 2)}\n`);
