import { ANYONE } from './format.js';

/** A line's fields as text, none of them checked. */
export interface Fields {
  prefix: string;
  recipient: string;
  delegateId: string | undefined;
  tokenId: string;
  publicKey: string | undefined;
  time: string;
  nonce: string;
  marker: string;
  signature: string;
  checksum: string;
}

/** Gives `undefined` unless there are 8 parts, or a subagent's 10. */
export function nameFields(parts: readonly string[]): Fields | undefined {
  const isSubagent = parts.length === 10;
  if (!isSubagent && parts.length !== 8) return undefined;
  const at = (index: number) => parts.at(index) as string;
  return {
    prefix: at(0),
    recipient: at(1) || ANYONE,
    delegateId: isSubagent ? at(2) : undefined,
    tokenId: at(isSubagent ? 3 : 2),
    publicKey: isSubagent ? at(4) : undefined,
    time: at(-5),
    nonce: at(-4),
    marker: at(-3),
    signature: at(-2),
    checksum: at(-1),
  };
}

export function signedTextOf(fields: Omit<Fields, 'signature' | 'checksum'>): string {
  const { prefix, recipient, delegateId, tokenId, publicKey, time, nonce, marker } = fields;
  const sender = delegateId === undefined ? tokenId : `${delegateId}/${tokenId}/${publicKey}`;
  return `${prefix}/${recipient}/${sender}/${time}/${nonce}/${marker}/`;
}
