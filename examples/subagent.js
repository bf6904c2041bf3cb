// A parent lets a subagent act for it, the subagent sends a sealed task, and the parent revokes it.
import { sealMessage } from '@idclaw/hola-codec';
import { randomSeed, signerFromSeed } from '@idclaw/near-keys';
import { readCredentialsFile } from '@idclaw/near-keys/files';
import { createClient } from '@idclaw/rodit-login-client';

async function agent(name) {
  const credentials = await readCredentialsFile(`.idclaw/credentials/${name}.json`);
  return createClient({ baseUrl: process.env.IDENTYCLAW_BASE_URL, credentials });
}

const parent = await agent('scout');
const scribe = await agent('scribe');
const { tokenId: recipient } = await scribe.login();

// The subagent has a key of its own, and never sees its parent's.
const signer = signerFromSeed(randomSeed());
const delegateId = `worker-${Date.now()}`;
const delegation = await parent.delegate({ delegateId, publicKey: signer.publicKey });

const task = { type: 'TASK_REQUEST', payload: { summarise: 'notes.md' } };
const seal = () => sealMessage(task, { signer, delegation }, { recipient });

const opened = await scribe.openMessage(await seal());
if (!opened.verified) throw new Error(`Refused: ${opened.verification.failureReasons}`);
const { peerTokenId } = opened.verification;
console.log(`A subagent of ${peerTokenId} asks to summarise ${opened.task.payload.summarise}`);

// The seal covers the whole task.
const changed = await seal();
changed.task.payload.summarise = 'secrets.md';
await scribe.openMessage(changed).catch((error) => console.log(`A changed task: ${error.code}`));

await parent.revokeDelegation(delegateId);
const late = await scribe.openMessage(await seal());
console.log(`After revoking, verified is ${late.verified}: ${late.verification.delegation.status}`);
