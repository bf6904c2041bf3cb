import { parseDid, roditDid, webDid } from '@idclaw/did-rodit';
import { IdclawError } from '@idclaw/error-envelope';
import type { Client } from '@idclaw/rodit-login-client';
import { clientFor, serverUrl } from '../../agent/client.js';
import { AS_OPTION, type AsOption, findCredentials } from '../../agent/credentials.js';
import { passportIdOf } from '../../agent/passport-id.js';
import type { Command } from '../../shell/command.js';
import { jsonLines } from '../../shell/output.js';

/** Only its documents tell a server's public host, which need not be the one that was dialled. */
async function publicDocument(client: Client, did: string, dialled: string) {
  const webId = /^did:web:[^:]+:token:([a-z]{12})$/.exec(did)?.[1];
  if (!webId) return client.publicDidDocument(parseDid(did, { origin: dialled }).tokenId);
  const document = await client.publicDidDocument(webId);
  const own = [String(document.id), webDid(webId, dialled)];
  if (own.some((id) => id.toLowerCase() === did.toLowerCase())) return document;
  throw new IdclawError(
    'INVALID_DID',
    `That did:web is on another host. Here it is ${document.id}.`,
  );
}

export const command: Command<AsOption> = {
  details:
    "With a holder's key it is the API's full document, and otherwise the public did:web one.",
  arguments: { '<did>': "a DID, a passport id or a key's name" },
  options: AS_OPTION,
  examples: ['idclaw did resolve scout --as scribe'],
  async run(shell, options, text: string) {
    const own = await findCredentials(shell, options);
    // A subagent cannot log in.
    const credentials = own?.delegation ? undefined : own;
    const client = clientFor(shell, credentials);
    const did = /^\s*did:/.test(text) ? text.trim() : roditDid(await passportIdOf(shell, text));
    const document = await (credentials
      ? client.resolveDid(did)
      : publicDocument(client, did, serverUrl(shell)));
    return { json: document, lines: jsonLines(document) };
  },
};
