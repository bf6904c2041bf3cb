import { isAccountId } from '@idclaw/near-keys';

/** Timers take no more, and fire at once when given more. */
const MAX_TIMER_MS = 2 ** 31 - 1;

export function requireInteger(name: string, value: number, min: number, max = MAX_TIMER_MS): void {
  if (!Number.isInteger(value) || value < min || value > max) {
    throw new TypeError(`${name} must be a whole number from ${min} to ${max}.`);
  }
}

export function requireAccountId(name: string, value: string): void {
  if (typeof value !== 'string' || !isAccountId(value)) {
    throw new TypeError(`${name} is not a NEAR account id.`);
  }
}
