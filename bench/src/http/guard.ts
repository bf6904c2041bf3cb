import { once } from 'node:events';
import { type Agent, fromEach, type Population } from '../agents.js';
import type { ServiceOrder } from '../children/service.js';
import type { Workshop } from '../processes.js';
import { atLeast, type Findings, figure } from '../report.js';
import { alternate, ratioOf } from '../rounds.js';
import { getRequest, sendLoad } from './load.js';
import { RESOURCE, startIssuer, tokenForm } from './tokens.js';

const ROUNDS = 15;
const REQUESTS_A_ROUND = { Express: 4000, 'node:http': 12_000 };

async function accessToken(agent: Agent, issuer: string): Promise<string> {
  const body = await tokenForm(agent, issuer);
  const response = await fetch(`${issuer}/oauth/token`, { method: 'POST', body });
  if (!response.ok) throw new Error(`A token was refused: ${await response.text()}`);
  return ((await response.json()) as { access_token: string }).access_token;
}

/** Starts a service in a process of its own, and gives a round against it. */
async function startService(workshop: Workshop, order: ServiceOrder, each: Buffer[]) {
  const child = workshop.forkChild('service');
  async function ask<Answer>(message: object): Promise<Answer> {
    child.send(message);
    return (await once(child, 'message'))[0];
  }
  const port = await ask<number>(order);
  const spent = () => ask<NodeJS.CpuUsage>({}).then(({ user, system }) => user + system);
  const length = REQUESTS_A_ROUND[order.framework];
  const requests = Array.from({ length }, (_, index) => each[index % each.length] as Buffer);
  return async () => {
    const before = await spent();
    const { perSecond } = await sendLoad(port, requests, '"notes"');
    return { perSecond, cpu: ((await spent()) - before) / length };
  };
}

export async function benchGuard(population: Population, workshop: Workshop): Promise<Findings> {
  const { senders } = population;
  const issuer = await startIssuer(population, workshop);
  const withTokens = await fromEach(senders, senders.length, async (agent) =>
    getRequest('/notes', await accessToken(agent, issuer.url)),
  );
  const allow = senders.map(({ tokenId }) => tokenId);
  const guard = { issuer: issuer.url, resource: RESOURCE, allow };

  const findings: Findings = { targets: [], figures: [] };
  for (const framework of ['Express', 'node:http'] as const) {
    const rounds = await alternate(
      {
        unguarded: await startService(workshop, { framework }, withTokens),
        guarded: await startService(workshop, { framework, guard }, withTokens),
        'unguarded and sent no token': await startService(workshop, { framework }, [
          getRequest('/notes'),
        ]),
      },
      ROUNDS,
    );
    const rates = (name: keyof typeof rounds) => rounds[name].map(({ perSecond }) => perSecond);
    const ratio = ratioOf(rates('guarded'), rates('unguarded'));
    findings.targets.push(
      atLeast(0.85, `A guarded route on ${framework}`, 'The same route unguarded', ratio),
    );
    for (const name of Object.keys(rounds) as (keyof typeof rounds)[]) {
      const cpu = rounds[name].map((round) => round.cpu);
      findings.figures.push(
        [`${framework}, ${name}: requests`, figure(rates(name), 'a second')],
        [`${framework}, ${name}: CPU a request`, figure(cpu, 'µs')],
      );
    }
  }
  await issuer.stop();
  return findings;
}
