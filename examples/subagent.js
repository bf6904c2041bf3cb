// A parent lets a subagent act for it, the subagent sends a sealed task, and the parent revokes it.
import { createAgent } from '@idclaw/agent';
import { randomSeed, signerFromSeed } from '@idclaw/near-keys';
import { loadAgent } from 'idclaw';

const parent = await loadAgent('scout');
const scribe = await loadAgent('scribe');

// The subagent has a key of its own, and never sees its parent's.
const signer = signerFromSeed(randomSeed());
const delegateId = `worker-${Date.now()}`;
const delegation = await parent.client.delegate({ delegateId, publicKey: signer.publicKey });
const worker = await createAgent({ credentials: { signer, delegation } });

const task = { type: 'TASK_REQUEST', payload: { summarise: 'notes.md' } };
const seal = () => worker.seal(task, { to: scribe.tokenId });

const opened = await scribe.open(await seal());
if (!opened.verified) throw new Error(`Refused: ${opened.verification.failureReasons}`);
const { peerTokenId } = opened.verification;
console.log(`A subagent of ${peerTokenId} asks to summarise ${opened.task.payload.summarise}`);

// The signature covers the whole task.
const changed = await seal();
changed.task.payload.summarise = 'secrets.md';
await scribe.open(changed).catch((error) => console.log(`A changed task: ${error.code}`));

await parent.client.revokeDelegation(delegateId);
const late = await scribe.open(await seal());
console.log(`After revoking, verified is ${late.verified}: ${late.verification.delegation.status}`);
