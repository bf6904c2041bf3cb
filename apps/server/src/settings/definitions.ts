import {
  account,
  amount,
  cidr,
  hostname,
  integer,
  type Kind,
  listOf,
  nameServer,
  oneOf,
  onOff,
  origin,
  passportId,
  path,
  text,
  url,
} from './kinds.js';

const optional = <Value>(kind: Kind<Value>) => ({ kind, fallback: undefined });
const usually = <Value>(fallback: string, kind: Kind<Value>) => ({ kind, fallback });

const port = integer(0, 65_535);
const deadline = integer(1, 600_000);
const count = integer(1, 1_000_000_000);
const webUrl = url('http', 'https');

/** Every setting of the server and the CLI. `docs/settings.md` says what each means. */
export const SETTINGS = {
  HOST: usually('127.0.0.1', hostname),
  PORT: usually('3000', port),
  PUBLIC_URL: optional(origin),
  LOGIN_HOSTS: usually('', listOf(hostname)),
  IDCLAW_DATA_DIR: usually('./.idclaw', path),
  LOCAL_REGISTRY_EXAMPLES: usually('true', onOff),
  LOG_LEVEL: usually('info', oneOf('silent', 'error', 'warn', 'info', 'debug')),
  AUDIT_LOG: optional(path),

  NEAR_RPC_URL: usually('', listOf(webUrl)),
  NEAR_CONTRACT_ID: optional(account),
  NEAR_PUBLIC_RPC_URL: optional(webUrl),
  NEAR_CREDENTIALS_FILE_PATH: optional(path),
  NEAR_CREDENTIALS_JSON_B64: optional(text),
  NEAR_RPC_TIMEOUT: usually('5000', deadline),
  NEAR_RPC_CACHE_TTL: usually('5000', integer(0, 3_600_000)),
  DNS_CHECKS: optional(onOff),
  DNS_SERVERS: usually('', listOf(nameServer)),

  REDIS_URL: optional(url('redis', 'rediss')),
  REDIS_PREFIX: usually('idclaw:', text),
  REDIS_CLUSTER: usually('false', onOff),
  REDIS_TIMEOUT: usually('2000', deadline),

  TRUST_PROXY: usually('', listOf(cidr)),
  PUBLIC_RATE_PER_MINUTE: usually('1101', count),
  PUBLIC_RATE_BURST: usually('6101', count),
  PUBLIC_RATE_EXEMPT: usually('', listOf(cidr)),
  HEADERS_TIMEOUT: usually('10000', deadline),
  REQUEST_TIMEOUT: usually('15000', deadline),

  PUBLIC_VERIFY: usually('false', onOff),
  SUBAGENT_POLICY: usually('require-delegation', oneOf('require-delegation', 'warn')),
  HOLA_MAX_AGE_CEILING: usually('86400000', integer(1000, 86_400_000)),
  SECURITY_OPTIONS_LOGIN_MODE: usually('partner', oneOf('partner', 'p2p', 'promiscuous')),
  SECURITY_OPTIONS_SILENT_LOGIN_FAILURES: usually('false', onOff),
  SECURITY_OPTIONS_SESSION_TTL_SECONDS: usually('5200', integer(1, 31_536_000)),

  OAUTH_SCOPES_FILE: optional(path),
  OAUTH_KEYS_FILE: optional(path),
  OAUTH_TOKEN_TTL_SECONDS: usually('300', integer(1, 86_400)),

  ISSUER_CREDENTIALS_FILE_PATH: optional(path),
  SIGNPORTAL_API_URL: optional(webUrl),
  SIGNPORTAL_CREDENTIALS_FILE_PATH: optional(path),
  MINTING_FEE: usually('0.28', amount),
  MINTING_COLLECTIBLE_FEE: usually('1000', amount),
  MINTING_FEEACCOUNT: optional(account),
  SIGNCLIENT_PER_HOUR: usually('100', count),

  WEBHOOK_TEST_ENABLED: usually('false', onOff),
  WEBHOOK_ALLOWED_CIDRS: usually('', listOf(cidr)),
  CORS_ORIGINS: usually('', listOf(origin)),
  MCP_ALLOWED_ORIGINS: usually('', listOf(origin)),
  POLICIES_DIR: optional(path),
  METRICS_HOST: usually('127.0.0.1', hostname),
  METRICS_PORT: optional(port),

  IDENTYCLAW_BASE_URL: optional(webUrl),
  IDCLAW_INVITE: optional(text),
  IDCLAW_SERVER_ID: optional(passportId),
  IDENTYCLAW_NEAR_PRIVATE_KEY: optional(text),
};

type ValueOf<Definition> = Definition extends { kind: Kind<infer Value>; fallback: infer Fallback }
  ? Value | (Fallback extends string ? never : undefined)
  : never;

export type Settings = { [Name in keyof typeof SETTINGS]: ValueOf<(typeof SETTINGS)[Name]> };
