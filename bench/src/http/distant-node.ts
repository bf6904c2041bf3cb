import { setTimeout as sleep } from 'node:timers/promises';
import { type Agent, fromEach, issueAgents, type Population } from '../agents.js';
import type { Workshop } from '../processes.js';
import { type Findings, figure, under } from '../report.js';
import { type Outcome, sendPaced } from './paced-load.js';
import { startIdclaw, VERIFIED } from './servers.js';

const ROUND_TRIP_MS = 100;
const IDLE_MS = 12_000;
const BUSY = { perSecond: 10, seconds: 11 };
// Too slow to raise the cap on reads in flight, so that the burst still starts from the usual one.
const WARM_UP = { perSecond: 100, seconds: 15 };
const NEW = { perSecond: 400, seconds: 7 };

/** A server on its default settings, with `callers` sessions, whose node is 100 ms away. */
async function startDistant(
  population: Population,
  workshop: Workshop,
  senders: Agent[],
  callers: number,
) {
  const tokens = [...population.tokens, ...senders.map(({ token }) => token)];
  const node = await workshop.startDistantChain(tokens, ROUND_TRIP_MS);
  const present = { ...population, callers: population.callers.slice(0, callers) };
  const server = await startIdclaw(present, workshop, { NEAR_RPC_URL: node.url });

  /** Sends lines from each sender in turn, and tells what they cost the node. */
  async function send(lines: number, perSecond: number, from = senders) {
    const requests = await fromEach(from, lines, server.request);
    const before = await node.counts();
    const outcomes = await sendPaced(server.port, requests, perSecond);
    const after = await node.counts();
    return {
      outcomes,
      requests: after.requests - before.requests,
      roundTrips: after.roundTrips - before.roundTrips,
    };
  }
  return { ...server, send };
}

const isVerified = ({ body }: Outcome) => body.includes(VERIFIED);

function latenciesOf(outcomes: Outcome[]): number[] {
  const refused = outcomes.find((outcome) => !isVerified(outcome));
  if (refused) throw new Error(`A request was refused: ${refused.body}`);
  return outcomes.map(({ ms }) => ms);
}

async function startWithKnownSender(population: Population, workshop: Workshop) {
  const senders = await issueAgents(population.issuer, 1);
  const server = await startDistant(population, workshop, senders, 1);
  latenciesOf((await server.send(1, 1)).outcomes);
  return server;
}

export async function benchAfterIdle(
  population: Population,
  workshop: Workshop,
): Promise<Findings> {
  const server = await startWithKnownSender(population, workshop);
  await sleep(IDLE_MS);
  const { outcomes, roundTrips } = await server.send(1, 1);
  await server.stop();

  const what = "Distant node: a known sender's line after 12 idle seconds";
  return {
    targets: [{ ...under(2, what, 'Round trips', roundTrips), reach: '1' }],
    figures: [['After 12 idle seconds: latency', figure(latenciesOf(outcomes), 'ms')]],
  };
}

export async function benchBusySender(
  population: Population,
  workshop: Workshop,
): Promise<Findings> {
  const server = await startWithKnownSender(population, workshop);
  const { outcomes, requests } = await server.send(BUSY.perSecond * BUSY.seconds, BUSY.perSecond);
  await server.stop();

  const latencies = latenciesOf(outcomes);
  const waits = latencies.filter((ms) => ms > ROUND_TRIP_MS / 2).length;
  const what = 'Distant node: one sender, ten lines a second';
  return {
    targets: [{ ...under(1, what, 'Lines that wait, after the first', waits), reach: '0' }],
    figures: [
      ['A busy sender: latency', figure(latencies, 'ms')],
      ['A busy sender: requests to the node', figure([requests / BUSY.seconds], 'a second')],
    ],
  };
}

async function sendBurst(population: Population, workshop: Workshop, warmUpLines: number) {
  const earlier = await issueAgents(population.issuer, warmUpLines);
  const senders = await issueAgents(population.issuer, NEW.perSecond * NEW.seconds);
  const all = [...earlier, ...senders];
  const server = await startDistant(population, workshop, all, population.callers.length);
  latenciesOf((await server.send(warmUpLines, WARM_UP.perSecond, earlier)).outcomes);
  const cpuBefore = await server.cpuMicroseconds();
  const { outcomes, requests } = await server.send(senders.length, NEW.perSecond, senders);
  const cpu = ((await server.cpuMicroseconds()) - cpuBefore) / outcomes.length;
  await server.stop();

  const latencies = outcomes.map(({ ms }) => ms).sort((a, b) => a - b);
  const p99Ms = latencies[Math.floor(0.99 * latencies.length)] ?? Number.NaN;
  return {
    latencies,
    cpu,
    refused: outcomes.filter((outcome) => !isVerified(outcome)).length,
    p99: p99Ms / ROUND_TRIP_MS,
    requestsEach: requests / outcomes.length,
  };
}

export async function benchNewSenders(
  population: Population,
  workshop: Workshop,
): Promise<Findings> {
  const warm = await sendBurst(population, workshop, WARM_UP.perSecond * WARM_UP.seconds);
  const cold = await sendBurst(population, workshop, 0);
  const targetsOf = (what: string, { refused, p99, requestsEach }: typeof warm) => [
    { ...under(1, what, 'Lines that do not verify', refused), reach: '0' },
    under(5, what, 'Round trips, 99th percentile', p99),
    under(1.3, what, 'Requests to the node for each line', requestsEach),
  ];
  return {
    targets: [
      ...targetsOf('Distant node: 400 new senders a second', warm),
      ...targetsOf('The same, on a server that has just started', cold),
    ],
    figures: [
      ['New senders: latency', figure(warm.latencies, 'ms')],
      ['New senders: CPU a line, all threads', figure([warm.cpu], 'µs')],
      ['New senders, just after the start: latency', figure(cold.latencies, 'ms')],
      ['New senders, just after the start: CPU a line', figure([cold.cpu], 'µs')],
    ],
  };
}
