import { IdclawError } from '@idclaw/error-envelope';

export const unavailable = (reason: string, cause?: unknown) =>
  new IdclawError('SERVICE_UNAVAILABLE', `The store is unavailable: ${reason}`, { cause });

export const newerFormat = (what: string, found: number | string, known: number) =>
  new IdclawError(
    'STORE_UNUSABLE',
    `${what} has format ${found}, and this version of idclaw reads format ${known}. Upgrade idclaw; nothing was changed.`,
  );

export const olderFormat = (what: string, found: number, known: number) =>
  new IdclawError(
    'STORE_UNUSABLE',
    `${what} has format ${found}. The next start upgrades it to format ${known}, which earlier versions of idclaw cannot use.`,
    { details: { reason: 'older-format' } },
  );

export const messageOf = (thrown: unknown) =>
  thrown instanceof Error ? thrown.message : String(thrown);
