export const MAX_ADDRESSES = 100_000;

/** A bucket counts in 60,000ths of a request, so that a rate a minute refills in whole numbers. */
export const REQUEST_COST = 60_000;

export function checkRate({ burst, perMinute }: { burst: number; perMinute: number }): void {
  if (!(burst > 0 && perMinute > 0)) throw new TypeError('burst and perMinute must be above 0.');
}
