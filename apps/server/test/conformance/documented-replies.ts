import { formatRoutes } from '@idclaw/rodit-passport';
import { MCP_ACCEPT, ORDER } from './good-requests.js';

const UNKNOWN = 'cdcqsfbrsncj';
const POLICIES = ['terms-of-service', 'privacy-policy', 'data-retention', 'why-identyclaw'].map(
  (name) => `GET /.well-known/${name}`,
);
const DID_BY_PATH = ['rodit/{tokenId}', 'web/token/{tokenId}', 'web/token/{tokenId}/did.json'].map(
  (end) => `GET /.well-known/did/${end}`,
);
const RESOLVE = 'GET /.well-known/did/resolve';
const RESOURCE = 'GET /api/mcp/resource/{uri}';
const FULL = 'GET /api/identity/token/{tokenId}/full';
const [LOGIN, VERIFY, SIGN] = ['login', 'identity/verify', 'signclient'].map(
  (p) => `POST /api/${p}`,
);
const [TEST, SIGNER] = ['POST /api/testhola', 'POST /api/isauthorizedsigner'];
const [RESET, REVOKE] = ['POST /api/metrics/reset', 'POST /api/sessions/revoke'];
const [LOGOUT, CLEANUP] = ['POST /api/logout', 'POST /api/sessions/cleanup'];
const [NONCE, ME] = ['GET /api/holanonce16ts', 'GET /api/me/identity'];
const ADMIN_READS = ['metrics', 'metrics/system', 'metrics/debug', 'sessions/list_all'].map(
  (path) => `GET /api/${path}`,
);
const DIRECTORIES = [
  '/health',
  '/',
  '/.well-known/enrollment',
  '/.well-known/mcp',
  '/api/mcp/schema',
];
const [TIMESTAMP, OPENAPI] = ['GET /api/login/timestamp', 'GET /openapi.json'];
const [AGENTS, RESOURCES] = ['GET /api/agents', 'GET /api/mcp/resources'];

const each = (names, status, how = {}) => names.map((name) => ({ name, status, ...how }));
const sending = (change) => ({ change: () => change });
const withFields = (fields) => ({ change: ({ body }) => ({ body: { ...body, ...fields } }) });
const atNearsLowestFee = withFields({ mintingfee: '0.086' });
const adminOrder = { tobesignedValues: { permissioned_routes: formatRoutes(['/api/metrics']) } };

/** How to get each documented reply: a `change` to the good request, or a `scene` to send it in. */
export const CASES = [
  ...each([...DIRECTORIES.map((path) => `GET ${path}`), ...POLICIES, OPENAPI, TIMESTAMP], 200),
  ...each([AGENTS, RESOURCES, RESOURCE, 'POST /mcp', ...DID_BY_PATH, RESOLVE, FULL], 200),
  ...each([LOGIN, LOGOUT, NONCE, ME, VERIFY, TEST, SIGNER], 200),
  ...each([...ADMIN_READS, RESET, CLEANUP, REVOKE], 200),
  ...each(POLICIES, 200, sending({ headers: { accept: 'text/html' } })),
  ...each(
    [VERIFY],
    200,
    withFields({
      delegation: undefined,
      constraints: { maxAgeMs: 0 },
      expectedRecipient: undefined,
    }),
  ),
  ...each([SIGNER], 200, withFields({ unixTimestamp: 1 })),
  ...each(['GET /health'], 200, { scene: 'outage' }),
  ...each([SIGN], 201),
  ...each(['GET /api/v1/openapi.json'], 301),

  ...each([AGENTS, RESOURCES], 400, sending({ query: 'limit=many' })),
  ...each([LOGIN, VERIFY, TEST, SIGNER, SIGN, REVOKE, 'POST /mcp'], 400, sending({ body: {} })),
  ...each([...DID_BY_PATH, RESOLVE], 400, sending({ params: { tokenId: 'x' }, query: 'did=x' })),
  ...each(['GET /mcp'], 400),
  ...each([NONCE, SIGNER, ...ADMIN_READS], 401, sending({ jwt: undefined })),
  ...each([LOGIN], 401, withFields({ timestamp: 1 })),
  ...each([SIGN], 401, { scene: 'portalRefuses', ...atNearsLowestFee }),
  ...each([SIGN], 403, sending({ body: { ...ORDER, ...adminOrder } })),
  ...each([RESET], 403, { scene: 'plainAgent' }),
  ...each([...DID_BY_PATH, FULL], 404, sending({ params: { tokenId: UNKNOWN } })),
  ...each([RESOLVE], 404, sending({ query: `did=did:rodit:${UNKNOWN}` })),
  ...each([RESOURCE], 404, sending({ params: { uri: 'no:such' } })),
  ...each([SIGNER], 404, withFields({ tokenId: UNKNOWN })),
  ...each([REVOKE], 404, withFields({ sessionId: 'none' })),
  ...each(['GET /mcp', 'POST /mcp'], 406, sending({ headers: { accept: 'application/json' } })),
  ...each(['GET /docs/enrollment'], 410),
  ...each(
    [LOGIN, LOGOUT, VERIFY, SIGNER, SIGN, RESET, CLEANUP, REVOKE, 'POST /mcp'],
    415,
    sending({ body: 'text', headers: { ...MCP_ACCEPT, 'content-type': 'text/plain' } }),
  ),
  ...each([TIMESTAMP], 429, { scene: 'overLimit' }),

  ...each([AGENTS, ...DID_BY_PATH, RESOLVE], 500, { scene: 'outage' }),
  ...each([RESOURCE], 500, { scene: 'outage', ...sending({ params: { uri: 'jsonld:context' } }) }),
  ...each([SIGN], 500, { scene: 'portalFails', ...atNearsLowestFee }),
  ...each([LOGIN], 503, { scene: 'outage' }),
];

/** The documented replies that no case asks for, by reason. `docs/compatibility.md` has them too. */
export const NOT_ASKED_FOR = {
  'only a defect gives it, since an outage is a 503': [
    ...each([OPENAPI, NONCE, TIMESTAMP, ME, FULL, LOGIN, LOGOUT, TEST, RESOURCES], 500),
    ...each([...ADMIN_READS, RESET, CLEANUP, REVOKE, 'GET /mcp', 'POST /mcp'], 500),
  ],
  'a session without a passport has ended, which is a 401': [
    ...each([ME], 400),
    ...each([ME], 404),
  ],
  'there is no stream and no upgrade': [
    ...[200, 415, 426].flatMap((status) => each(['GET /mcp'], status)),
    ...each(['POST /mcp'], 426),
  ],
  'success is always 201': each([SIGN], 200),
  'a proxy sends it': each([SIGN], 502),
  'it needs the store to be down, as in the tests of outages': each([LOGOUT], 503),
};
