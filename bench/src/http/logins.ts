import { signLogin } from '@idclaw/rodit-auth';
import { type Agent, fromEach, type Population } from '../agents.js';
import type { Workshop } from '../processes.js';
import { type Findings, figure } from '../report.js';
import { alternate } from '../rounds.js';
import { postRequest, sendLoad } from './load.js';
import { startIdclaw } from './servers.js';

const LOGINS_A_ROUND = 2000;

export async function benchLogins(population: Population, workshop: Workshop): Promise<Findings> {
  const server = await startIdclaw(population, workshop, {
    NEAR_RPC_URL: await workshop.startChain(population.tokens),
    // All come from one address, so its limit is raised. It is still counted.
    PUBLIC_RATE_BURST: '1000000',
  });
  const request = async (agent: Agent) =>
    postRequest('/api/login', await signLogin(agent, { host: '127.0.0.1' }));
  const { rates } = await alternate({
    async rates() {
      const requests = await fromEach(population.senders, LOGINS_A_ROUND, request);
      return (await sendLoad(server.port, requests, '"jwt_token"')).perSecond;
    },
  });
  await server.stop();
  return { targets: [], figures: [['Logins on SQLite', figure(rates, 'a second')]] };
}
