import type { HolaSender } from '@idclaw/hola-codec';
import type { Registry } from '@idclaw/rodit-passport';

export interface ClientOptions {
  /** Default `http://127.0.0.1:3000`, where `idclaw serve` listens. */
  baseUrl?: string;
  /** Without them, or with a subagent's, only public routes answer. */
  credentials?: HolaSender & { accountId?: string };
  /** Makes each login prove the server too: `SERVER_NOT_AUTHENTIC` if it cannot. */
  registry?: Registry;
  /** The id of the server's passport. A login that any other answers fails. It needs `registry`. */
  serverTokenId?: string;
  /** For each request, to the last byte of its reply. Default 15,000. */
  timeoutMs?: number;
  /** Signs logins with this machine's time, for a server that has no timestamp route. */
  useLocalClock?: boolean;
  fetch?: typeof fetch;
}
