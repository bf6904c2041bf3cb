// Two agents greet each other, and each finds out who the other is.
import { readCredentialsFile } from '@idclaw/near-keys/files';
import { createClient } from '@idclaw/rodit-login-client';

async function agent(name) {
  const credentials = await readCredentialsFile(`.idclaw/credentials/${name}.json`);
  return createClient({ baseUrl: process.env.IDENTYCLAW_BASE_URL, credentials });
}

const scout = await agent('scout');
const scribe = await agent('scribe');

// A line is plain text, so it can travel by chat, mail or anything else.
const greeting = await scout.signHola();
const first = await scribe.verifyHola(greeting);
if (!first.verified) throw new Error(`Refused: ${first.failureReasons}`);
console.log(`Scribe is greeted by ${first.peerTokenId}`);

// The reply names its recipient, so it is of no use to anyone else.
const reply = await scribe.signHola({ recipient: first.peerTokenId });
const second = await scout.verifyHola(reply);
if (!second.verified) throw new Error(`Refused: ${second.failureReasons}`);
console.log(`Scout is greeted back by ${second.peerTokenId}`);

const again = await scribe.verifyHola(greeting);
console.log(`The same line again: ${again.failureReasons}`);
