import { parseHola, signHola } from '@idclaw/hola-codec';
import { base32nopad } from '@scure/base';
import type { Agent } from './agents.js';

/** A new line, already taken apart into what a bare Ed25519 verify is handed. */
export async function signedParts(sender: Agent) {
  const { signedText, signature } = parseHola(await signHola(sender));
  return {
    message: Buffer.from(signedText),
    signature: Buffer.from(base32nopad.decode(signature)),
    key: Buffer.from(sender.signer.publicKey),
  };
}
