// Two agents greet each other, and each finds out who the other is.
import { loadAgent } from 'idclaw';

const scout = await loadAgent('scout');
const scribe = await loadAgent('scribe');

// A line is plain text, so it can travel inside a chat message or an e-mail.
const greeting = `Hello! ${await scout.sign()}`;
const first = await scribe.verify(greeting);
if (!first.verified) throw new Error(`Refused: ${first.failureReasons}`);
console.log(`Scribe is greeted by ${first.peerTokenId}`);

// The reply names its recipient, so nobody else can use it.
const second = await scout.verify(await scribe.sign({ to: first.peerTokenId }));
if (!second.verified) throw new Error(`Refused: ${second.failureReasons}`);
console.log(`Scout is greeted back by ${second.peerTokenId}`);

const again = await scribe.verify(greeting);
console.log(`The same line again: ${again.failureReasons}`);
