/**
 * Narrows parsed JSON to an object, which neither `null` nor an array is.
 *
 * @example
 * if (!isJsonObject(body)) throw new IdclawError('INVALID_JSON', 'Send a JSON object.');
 */
export function isJsonObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
