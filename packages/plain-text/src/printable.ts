const ACTIVE_CHARACTERS = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;

/**
 * Makes text safe for one line of a terminal: control characters and direction overrides become
 * `\uXXXX`. JSON without line breaks stays valid JSON with the same value.
 *
 * @example
 * printable('\u001b[2Jhi'); // '\\u001b[2Jhi'
 */
export function printable(text: string): string {
  return text.replace(
    ACTIVE_CHARACTERS,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
