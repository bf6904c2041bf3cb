import { IdclawError } from '@idclaw/error-envelope';
import { MAX_AHEAD_MS } from '../line/format.js';

export const DEFAULT_MAX_AGE_MS = 300_000;
export const DEFAULT_CEILING_MS = 86_400_000;

export function maxAgeFrom(asked: unknown, ceilingMs: number): number {
  if (asked === undefined) return Math.min(DEFAULT_MAX_AGE_MS, ceilingMs);
  if (typeof asked === 'number' && Number.isInteger(asked) && asked >= 0 && asked <= ceilingMs) {
    return asked;
  }
  throw new IdclawError('INVALID_CONSTRAINTS', `maxAgeMs is an integer from 0 to ${ceilingMs}.`);
}

export function isFresh(signedAt: number, now: number, maxAgeMs: number): boolean {
  return now - signedAt <= maxAgeMs && signedAt - now <= MAX_AHEAD_MS;
}

export function describeAge(signedAt: number, now: number, maxAgeMs: number): string {
  const seconds = Math.abs(now - signedAt) / 1000;
  return signedAt > now
    ? `The line is dated ${seconds} s ahead, and ${MAX_AHEAD_MS / 1000} s is allowed.`
    : `The line is ${seconds} s old, and ${maxAgeMs / 1000} s is allowed.`;
}
