import { CLIENT_ASSERTION_TYPE, signClientAssertion } from '@idclaw/rodit-oauth/client';
import { type Agent, fromEach, type Population } from '../agents.js';
import type { Workshop } from '../processes.js';
import { atMost, type Findings, figure } from '../report.js';
import { alternate, ratioOf } from '../rounds.js';
import { postRequest, sendLoad } from './load.js';
import { startIdclaw, VERIFIED } from './servers.js';

export const RESOURCE = 'https://notes.example';
const TOKENS_A_ROUND = 1500;
const MOST_LINES_A_ROUND = 1000;

export async function tokenForm(agent: Agent, issuer: string): Promise<URLSearchParams> {
  return new URLSearchParams({
    grant_type: 'client_credentials',
    resource: RESOURCE,
    client_assertion_type: CLIENT_ASSERTION_TYPE,
    client_assertion: await signClientAssertion(agent, { issuer }),
  });
}

export async function startIssuer(population: Population, workshop: Workshop) {
  return startIdclaw(population, workshop, {
    NEAR_RPC_URL: await workshop.startChain(population.tokens),
    // All come from one address, so its limit is raised. It is still counted.
    PUBLIC_RATE_BURST: '1000000',
  });
}

export async function benchTokens(population: Population, workshop: Workshop): Promise<Findings> {
  const server = await startIssuer(population, workshop);
  const tokenRequests = () =>
    fromEach(population.senders, TOKENS_A_ROUND, async (agent) =>
      postRequest('/oauth/token', await tokenForm(agent, server.url)),
    );
  const flood = (requests: Buffer[]) => sendLoad(server.port, requests, '"access_token"');
  const newLines = () =>
    fromEach(population.senders.slice(0, 10), MOST_LINES_A_ROUND, server.request);
  const oneByOne = (lines: Buffer[], isOver?: () => boolean) =>
    sendLoad(server.port, lines, VERIFIED, { connections: 1, isOver });

  async function round() {
    const requests = await tokenRequests();
    const before = await server.cpuMicroseconds();
    const { perSecond } = await flood(requests);
    const cpu = ((await server.cpuMicroseconds()) - before) / TOKENS_A_ROUND;
    const quiet = await oneByOne(await newLines());
    const [lines, others] = [await newLines(), await tokenRequests()];
    let isOver = false;
    const [tokens, busy] = await Promise.all([
      flood(others).finally(() => {
        isOver = true;
      }),
      oneByOne(lines, () => isOver),
    ]);
    return { perSecond, cpu, quiet, busy, tokens };
  }
  const { rounds } = await alternate({ rounds: round });
  await server.stop();

  type Pick = (measured: (typeof rounds)[number]) => number;
  const row = (what: string, unit: string, pick: Pick): [string, string] => [
    what,
    figure(rounds.map(pick), unit),
  ];
  // If the main thread signed, a line would wait for the same signatures as a token request does.
  const ratio = ratioOf(
    rounds.map(({ busy }) => busy.p50Ms),
    rounds.map(({ tokens }) => tokens.p50Ms),
  );
  const what = "A verify request's median latency in a flood of token requests";
  return {
    targets: [atMost(0.25, what, "The token requests'", ratio)],
    figures: [
      row('`POST /oauth/token`: requests', 'a second', ({ perSecond }) => perSecond),
      row('`POST /oauth/token`: CPU a request, all threads', 'µs', ({ cpu }) => cpu),
      row('`POST /oauth/token`: latency, 50th percentile', 'ms', ({ tokens }) => tokens.p50Ms),
      row('Verify, no token requests: 50th percentile', 'ms', ({ quiet }) => quiet.p50Ms),
      row('Verify, no token requests: 99th percentile', 'ms', ({ quiet }) => quiet.p99Ms),
      row('Verify, in their flood: 50th percentile', 'ms', ({ busy }) => busy.p50Ms),
      row('Verify, in their flood: 99th percentile', 'ms', ({ busy }) => busy.p99Ms),
    ],
  };
}
