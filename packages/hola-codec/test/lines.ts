import { signerFromSeed } from '@idclaw/near-keys';
import { base32nopad } from '@scure/base';
import { readVectors } from '../../../test-support/vectors.js';

export const vectors = readVectors('hola');
export const NOW = Date.parse(vectors.now);
export const seedOf = (name) => Buffer.from(vectors.keys[name].seedHex, 'hex');
export const HOLDER = { tokenId: vectors.tokenId, signer: signerFromSeed(seedOf('holder')) };
export const LINE = vectors.signatureValid[0].line;
export const SUBAGENT_LINE = vectors.signatureValid.find(({ note }) => note === 'subagent').line;

/** Gives a line the checksum that fits it, worked out apart from the package. */
export function resum(line) {
  const summed = line.slice(0, line.lastIndexOf('/') + 1);
  const units = summed.toUpperCase().split('');
  const sum = units.reduce((total, unit) => total + unit.charCodeAt(0), 0);
  return summed + 'ABCDEFGHJKMNPQRSTUVWXYZ'[sum % 23];
}

/** Replaces fields by their position, and mends the checksum unless that is one of them. */
export function withFields(line, changes) {
  const fields = line.split('/');
  const changed = Object.assign([...fields], changes).join('/');
  return fields.length - 1 in changes ? changed : resum(changed);
}

export const signedPart = (line) => `${line.split('/').slice(0, -2).join('/')}/`;

/** Signs a line anew, over its own signed part or over a mistaken one. */
export async function resign(line, signer, text = signedPart(line)) {
  const signature = base32nopad.encode(await signer.sign(Buffer.from(text)));
  return resum(`${signedPart(line)}${signature}/`);
}

export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown.');
}
