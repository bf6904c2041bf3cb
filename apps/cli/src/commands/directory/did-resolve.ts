import { parseDid, roditDid } from '@idclaw/did-rodit';
import { clientFor, serverUrl } from '../../agent/client.js';
import { AS_OPTION, type AsOption, findCredentials } from '../../agent/credentials.js';
import { passportIdOf } from '../../agent/passport-id.js';
import type { Command } from '../../shell/command.js';
import { jsonLines } from '../../shell/output.js';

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
      : client.publicDidDocument(parseDid(did, { origin: serverUrl(shell) }).tokenId));
    return { json: document, lines: jsonLines(document) };
  },
};
