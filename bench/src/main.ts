import { availableParallelism, cpus, totalmem, type } from 'node:os';
import { createPopulation, type Population } from './agents.js';
import { benchAudited } from './http/audited.js';
import { benchAfterIdle, benchBusySender, benchNewSenders } from './http/distant-node.js';
import { benchGuard } from './http/guard.js';
import { benchLogins } from './http/logins.js';
import { benchManySenders } from './http/many-senders.js';
import { benchScale } from './http/scale.js';
import { benchTokens } from './http/tokens.js';
import { benchVerify } from './http/verify.js';
import { benchLibrary } from './library.js';
import { openWorkshop, type Workshop } from './processes.js';
import { benchRedisNonces } from './redis-nonces.js';
import { type Findings, render } from './report.js';
import { benchStartUp } from './start-up.js';

const PARTS = new Map<string, (population: Population, workshop: Workshop) => Promise<Findings>>([
  ['library', benchLibrary],
  ['verify', benchVerify],
  ['audit-log', benchAudited],
  ['scale', benchScale],
  ['many-senders', benchManySenders],
  ['after-idle', benchAfterIdle],
  ['busy-sender', benchBusySender],
  ['new-senders', benchNewSenders],
  ['redis-nonces', benchRedisNonces],
  ['logins', benchLogins],
  ['tokens', benchTokens],
  ['guard', benchGuard],
  ['start-up', benchStartUp],
]);

const asked = process.argv.slice(2);
if (!asked.every((name) => PARTS.has(name))) {
  console.error(`The parts are: ${[...PARTS.keys()].join(', ')}.`);
  process.exit(2);
}
// Exiting runs the handlers that end the children.
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(2));

const population = await createPopulation();
const findings: Findings[] = [];
for (const [name, run] of PARTS) {
  if (asked.length > 0 && !asked.includes(name)) continue;
  console.error(`Measuring: ${name}`);
  const workshop = openWorkshop();
  findings.push(await run(population, workshop).finally(workshop.close));
}

const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
const machine = `${availableParallelism()} cores of ${cpus()[0]?.model}, ${memory}, ${type()}`;
console.log(
  `${render(findings)}\n\n${machine}, Node ${process.version}, ${Math.round(process.uptime())} s`,
);
