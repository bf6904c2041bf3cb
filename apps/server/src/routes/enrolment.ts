import { isIdclawError } from '@idclaw/error-envelope';
import { createAddressLimit } from '@idclaw/rodit-auth';
import { LOCAL_CONTRACT_ID, METADATA_FIELDS } from '@idclaw/rodit-passport';
import { z } from 'zod';
import { type Route, route } from '../http/route.js';
import { members } from '../observe/audit-entries.js';
import { enrolPage } from '../pages/enrol-page.js';
import { enrolmentGuide } from '../pages/enrolment-guide.js';
import { sendPage } from '../pages/send-page.js';
import { openSeller } from '../wiring/seller.js';
import type { Services } from '../wiring/services.js';
import { page } from './pages.js';
import { anyObject, texts } from './shapes.js';

const HOUR_MS = 3_600_000;

const limit = z.union([z.string(), z.int()]).optional().describe('Needed without a tier.');
const tier = z.object({ maxRequests: z.int(), windowSeconds: z.int() });

const info = z.object({
  title: z.string(),
  enrollment: texts('url', 'description'),
  enrollmentSteps: z.array(
    texts('title', 'description').extend({ step: z.int(), details: anyObject }),
  ),
  support: texts('faq', 'documentation', 'examples'),
  minting: texts('contractId', 'feeAccount', 'baseFee', 'minimumFee').extend({
    available: z.boolean().describe('False if this server signs no passports.'),
    registry: z.enum(['local', 'near']),
    rpcUrl: z.string().nullable(),
    tiers: z.object({
      personal: tier,
      enterprise: tier.extend({ feePerYear: z.string() }),
      collectible: tier.extend({ fee: z.string() }),
    }),
    grantableRoutes: z.array(z.string()),
  }),
  timestamp: z.iso.datetime(),
});

const order = z.object({
  tobesignedValues: z.object({
    permissioned_routes: z.string().describe('JSON in a string. It is signed byte for byte.'),
    not_after: z.string().optional().describe('A future date. A collectible needs none.'),
    max_requests: limit,
    maxrq_window: limit,
  }),
  mintingfee: z.string().describe("In NEAR. It must be within 0.000001 of the server's figure."),
  token_id: z.string().optional().describe('An unused generation 3 id. Default: a random one.'),
  tier: z.enum(['personal', 'enterprise', 'collectible']).optional(),
});

const signedTerms = texts(
  'token_id',
  ...METADATA_FIELDS.filter((name) => name !== 'webhook_url' && name !== 'userselected_dn'),
  'serviceprovider_public_key_base64url',
  'fee_signature_base64url',
).extend({ fee_data: texts('token_id', 'mintingfee', 'mintingfeeaccount') });

export async function enrolmentRoutes(services: Services): Promise<Route[]> {
  const { settings, store, local, url } = services;
  const seller = await openSeller(services);
  const rate = { limit: settings.SIGNCLIENT_PER_HOUR, windowMs: HOUR_MS };
  const limitSigning = createAddressLimit(store.addressLimits, 'signclient', rate);
  const place = {
    url,
    isLocal: services.registry.contractId === LOCAL_CONTRACT_ID,
    hasLedger: local !== undefined,
    publicRpcUrl: settings.NEAR_PUBLIC_RPC_URL ?? null,
  };
  const guide = enrolmentGuide(place);
  // NEAR_RPC_URL can hold an API key, so it is never published.
  const chain = local
    ? { registry: 'local', rpcUrl: `${url}/rpc` }
    : { registry: 'near', rpcUrl: settings.NEAR_PUBLIC_RPC_URL ?? null };

  return [
    route({
      ...page,
      path: '/enrol',
      summary: 'How to get a passport here',
      async handle({ context }) {
        const offer = await seller.offer().catch((error) => {
          if (!isIdclawError(error, 'SERVICE_UNAVAILABLE')) throw error;
          return undefined;
        });
        sendPage(context, enrolPage(place, offer));
      },
    }),
    route({
      method: 'GET',
      path: '/.well-known/enrollment',
      access: 'public',
      tag: 'Enrolment',
      summary: 'How to get a passport: the steps, the prices and the contract',
      replies: { 200: info },
      errors: ['SERVICE_UNAVAILABLE'],
      handle: async () => ({
        ...guide,
        minting: { ...(await seller.offer()), ...chain },
        timestamp: new Date().toISOString(),
      }),
    }),
    route({
      method: 'POST',
      path: '/api/signclient',
      access: 'public',
      audit: {
        event: 'terms_signed',
        facts: members('token_id', 'not_after', 'max_requests', 'maxrq_window'),
      },
      tag: 'Enrolment',
      summary: "Sign a new passport's terms and fee",
      description: 'It mints nothing: the buyer sends `rodit_mint` with the reply.',
      body: order,
      replies: { 201: signedTerms },
      errors: [
        'SIGNCLIENT_TOBESIGNED_MISSING',
        'SIGNCLIENT_FEE_MISSING',
        'SIGNCLIENT_TOKEN_ID_INVALID',
        'SIGNCLIENT_TIER_INVALID',
        'SIGNCLIENT_PERMISSIONS_FORMAT',
        'SIGNCLIENT_PERMISSIONS_TOO_LARGE',
        'SIGNCLIENT_PERMISSIONS_PARSE_FAILED',
        'SIGNCLIENT_PRIVILEGED_OPERATIONS_DENIED',
        'SIGNCLIENT_PERMISSIONS_INVALID',
        'SIGNCLIENT_FEE_PARAMS_INVALID',
        'SIGNCLIENT_FEE_MISMATCH',
        'SIGNCLIENT_PORTAL_AUTH_FAILED',
        'SIGNCLIENT_FAILED',
        'SERVICE_UNAVAILABLE',
      ],
      handle: ({ body, context }) => seller.sign(body, () => limitSigning(context.state.address)),
    }),
  ];
}
