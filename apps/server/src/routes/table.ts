import type { Route } from '../http/route.js';
import type { RouteTable } from '../http/route-table.js';
import { openApiDocument } from '../openapi/document.js';
import type { Services } from '../wiring/services.js';
import { delegationRoutes } from './delegations.js';
import { didRoutes } from './did.js';
import { discoveryRoutes } from './discovery.js';
import { dropBoxRoutes } from './drop-box.js';
import { enrolmentRoutes } from './enrolment.js';
import { healthRoutes } from './health.js';
import { holaRoutes } from './hola.js';
import { identityRoutes } from './identity.js';
import { invitationRoutes } from './invitations.js';
import { loginRoutes } from './login.js';
import { mcpRoutes } from './mcp.js';
import { metricsRoutes } from './metrics.js';
import { oauthRoutes } from './oauth.js';
import { openApiRoutes } from './openapi.js';
import { pageRoutes } from './pages.js';
import { rpcRoutes } from './rpc.js';
import { sessionRoutes } from './sessions.js';
import { suspensionRoutes } from './suspensions.js';

type Area = (services: Services, table: RouteTable) => Route[] | Promise<Route[]>;

const AREAS: Area[] = [
  holaRoutes,
  loginRoutes,
  dropBoxRoutes,
  identityRoutes,
  delegationRoutes,
  oauthRoutes,
  didRoutes,
  enrolmentRoutes,
  invitationRoutes,
  rpcRoutes,
  mcpRoutes,
  discoveryRoutes,
  pageRoutes,
  healthRoutes,
  openApiRoutes,
  metricsRoutes,
  sessionRoutes,
  suspensionRoutes,
];

/** Every route of this deployment. */
export async function routeTable(services: Services): Promise<Route[]> {
  const routes: Route[] = [];
  let document: object | undefined;
  const openApi = () => {
    document ??= openApiDocument(routes, services.url);
    return document;
  };
  for (const area of AREAS) routes.push(...(await area(services, { routes, openApi })));
  return routes;
}
