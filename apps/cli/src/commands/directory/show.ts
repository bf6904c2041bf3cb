import { clientFor } from '../../agent/client.js';
import { passportIdOf } from '../../agent/passport-id.js';
import type { Command } from '../../shell/command.js';
import { facts, quiet } from '../../shell/output.js';
import { describeFace, ID_ARGUMENT } from './describe-face.js';

export const command: Command<object> = {
  arguments: ID_ARGUMENT,
  examples: ['idclaw show scout'],
  async run(shell, _options, id: string) {
    const profile = await clientFor(shell).publicProfile(await passportIdOf(shell, id));
    shell.tell(quiet(profile.disclaimer));
    const lines = facts({
      Id: profile.tokenId,
      DID: profile.did,
      Name: profile.displayName,
      Creature: profile.creature,
      Contact: profile.contactUris.join(', '),
      Avatar: profile.avatarUrl,
      Webhook: profile.webhookUrl,
      Face: describeFace(profile.face),
      State: profile.state,
      Expires: profile.notAfter ?? 'never',
      Owner: profile.ownerAccountId,
    });
    return { json: profile, lines };
  },
};
