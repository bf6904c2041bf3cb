import { fault, type HolaFault, LAYOUT } from './fault.js';
import { isLongerThan, MARKER, MAX_LINE_LENGTH, PREFIX } from './format.js';

const JWT = /^\s*(?:bearer\s+)?eyJ/i;

const malformed = (message: string, hint: string) => fault('invalid_format', 'line', message, hint);

export function notALine(input: unknown): HolaFault {
  if (typeof input === 'object' && input !== null) {
    return fault(
      'payload_is_json_object',
      'line',
      '"hola" is an object or an array, and a line is one string.',
      'Join the fields with slashes and send that text.',
      `{"hola": "${LAYOUT}"}`,
    );
  }
  return malformed(
    '"hola" is missing or is not a string.',
    'Send the line under the key "hola". The key "hello" is not read.',
  );
}

export function lengthFault(text: string): HolaFault | undefined {
  if (!isLongerThan(text, MAX_LINE_LENGTH)) return undefined;
  if (JWT.test(text)) return prefixFault(text);
  return malformed(
    `A line has at most ${MAX_LINE_LENGTH} characters.`,
    'Send the line alone, without the message around it.',
  );
}

export function prefixFault(text: string): HolaFault {
  const hint = JWT.test(text)
    ? 'This is a JWT, which belongs in the Authorization header and never goes to a peer. Sign a HOLA line.'
    : `A line reads ${LAYOUT}.`;
  return malformed(`The text does not start with "${PREFIX}/".`, hint);
}

/** Guesses, from where the marker stands, why a line does not fall into its fields. */
export function fieldCountFault(parts: readonly string[]): HolaFault {
  const marker = parts.lastIndexOf(MARKER);
  const afterMarker = parts.length - marker - 1;
  let hint = `A line reads ${LAYOUT}.`;
  if (marker === 4 || marker === 6) {
    hint = 'The recipient seems to be missing. Put MUNDO after "HOLA/" to address anyone.';
  } else if (marker > 0 && afterMarker > 2) {
    hint =
      'There are too many slashes after the marker. The signature must be base32, not base64, and nothing follows the checksum.';
  } else if (marker > 0 && afterMarker < 2) {
    hint = 'The line is cut short, or a slash is left out. It ends with /<signature>/<checksum>.';
  }
  return malformed(
    `A line has 8 fields, or 10 from a subagent, with the marker third from last. This one has ${parts.length}.`,
    hint,
  );
}
