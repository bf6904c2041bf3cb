const INVISIBLE = /[\u00ad\u061c\u200b\u200e\u200f\u202a-\u202e\u2060-\u2064\u2066-\u2069\ufeff]/g;
const CURLY = /[“”„‟«»″]/g;
const CURLY_IN_SYNTAX =
  /(?<=[{[\\]\s{0,40}|[“”„«»"\d\]}el][:,]\s{0,40})[“”„«»]|[“”«»](?=\s{0,40}(?:[}\]]|[:,]\s{0,40}(?:[“”„«»"{[\d-]|true|false|null)))/g;

/** Joiners are dropped only second, since emoji and some scripts need them. */
export function* withoutInvisibles(text: string): Generator<string> {
  const visible = text.replace(INVISIBLE, '');
  yield visible;
  yield visible.replace(/\u200c|\u200d|\u034f/g, '');
}

export function* withPlainSpaces(text: string): Generator<string> {
  yield text.replace(/[\u00a0\u2000-\u200a\u202f\u205f\u3000]/g, ' ');
}

/** Straightens all double quotes, or only those where JSON has one, for a task with curly ones. */
export function* withStraightQuotes(text: string): Generator<string> {
  const straight = text.replace(CURLY, '"');
  if (straight === text) return;
  yield straight;
  yield text.replace(CURLY_IN_SYNTAX, '"');
}

export function* withStraightApostrophes(text: string): Generator<string> {
  yield text.replace(/[‘’‚′]/g, "'");
}

/** Programs differ in how many hyphens they make a dash of. */
export function* withPlainDashes(text: string): Generator<string> {
  const plain = text.replace(/[\u2010-\u2012\u2212]/g, '-').replaceAll('…', '...');
  yield plain.replaceAll('–', '-').replaceAll('—', '--');
  yield plain.replaceAll('–', '--').replaceAll('—', '---');
}

/** Goes a few marks at a time, since normalising a long run of them takes quadratic time. */
export function* withComposedAccents(text: string): Generator<string> {
  yield text.replace(/.[\p{M}\u1160-\u11ff]{1,4}/gu, (letter) => letter.normalize('NFC'));
}
