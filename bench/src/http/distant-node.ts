import { setTimeout as sleep } from 'node:timers/promises';
import { type Agent, fromEach, issueAgents, type Population } from '../agents.js';
import type { Workshop } from '../processes.js';
import { type Findings, figure, under } from '../report.js';
import { type Outcome, sendPaced } from './paced-load.js';
import { startIdclaw, VERIFIED } from './servers.js';

const ROUND_TRIP_MS = 100;
const IDLE_MS = 12_000;
const BUSY = { perSecond: 10, seconds: 11 };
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
  async function send(lines: number, perSecond: number) {
    const requests = await fromEach(senders, lines, server.request);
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

export async function benchAfterIdle(
  population: Population,
  workshop: Workshop,
): Promise<Findings> {
  const server = await startDistant(
    population,
    workshop,
    await issueAgents(population.issuer, 1),
    1,
  );
  latenciesOf((await server.send(1, 1)).outcomes);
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
  const server = await startDistant(
    population,
    workshop,
    await issueAgents(population.issuer, 1),
    1,
  );
  latenciesOf((await server.send(1, 1)).outcomes);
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

export async function benchNewSenders(
  population: Population,
  workshop: Workshop,
): Promise<Findings> {
  const senders = await issueAgents(population.issuer, NEW.perSecond * NEW.seconds);
  const server = await startDistant(population, workshop, senders, population.callers.length);
  const cpuBefore = await server.cpuMicroseconds();
  const { outcomes, requests } = await server.send(senders.length, NEW.perSecond);
  const cpu = ((await server.cpuMicroseconds()) - cpuBefore) / outcomes.length;
  await server.stop();

  const latencies = outcomes.map(({ ms }) => ms).sort((a, b) => a - b);
  const p99Ms = latencies[Math.floor(0.99 * latencies.length)] ?? Number.NaN;
  const refused = outcomes.filter((outcome) => !isVerified(outcome)).length;
  const what = 'Distant node: 400 new senders a second';
  return {
    targets: [
      { ...under(1, what, 'Lines that do not verify', refused), reach: '0' },
      under(5, what, 'Round trips, 99th percentile', p99Ms / ROUND_TRIP_MS),
      under(1.3, what, 'Requests to the node for each line', requests / outcomes.length),
    ],
    figures: [
      ['New senders: latency', figure(latencies, 'ms')],
      ['New senders: CPU a line, all threads', figure([cpu], 'µs')],
    ],
  };
}
