import { expect, onTestFinished, test } from 'vitest';
import { runCli } from '../test-support/cli.js';
import { instance } from '../test-support/fleet.js';
import { scratchFolder } from '../test-support/scratch.js';
import { startNearServer } from '../test-support/server.js';

async function commandsOn(server) {
  const { text } = await server.call('GET', '/enrol');
  return [...text.matchAll(/<pre><code>(.*?)<\/code>/g)].map(([, command]) =>
    command.replace('&#60;', '<').replace('&#62;', '>'),
  );
}

/** Runs a command as the page prints it, with no settings but those in front of it. */
async function follow(command, cwd, env = {}) {
  const [settings, args] = command.split('idclaw ');
  const given = Object.fromEntries(
    settings
      .split(' ')
      .filter(Boolean)
      .map((one) => one.split('=')),
  );
  const { code, stdout, stderr } = await runCli(args, { cwd, env: { ...env, ...given } });
  expect(code, `${command}: ${stderr}`).toBe(0);
  return stdout.trim();
}

test('both ways on the page of a local registry lead to a passport', async () => {
  const server = await instance();
  const [invite, redeem, sign, keygen, fund, enroll, whoami] = await commandsOn(server);
  const asOperator = (command) => follow(command, server.cwd, { IDENTYCLAW_BASE_URL: server.url });
  const [invited, buyer] = [scratchFolder(), scratchFolder()];

  await follow(redeem.replace('<invitation>', await asOperator(invite)), invited);
  const jwt = await server.jwtOf(await server.credentials('scribe'));
  expect(await server.verdict(jwt, await follow(sign, invited))).toBe('accepted');

  const { accountId } = JSON.parse(await follow(`${keygen} --json`, buyer));
  await asOperator(fund.replace('<account>', accountId));
  // Without a terminal, this stands for the answer to its question.
  await follow(`${enroll} --yes`, buyer);
  expect(await follow(whoami, buyer)).toMatch(/^Name +Ada$/m);
});

test('a server on NEAR that sells nothing shows neither way', async () => {
  const server = await startNearServer();
  onTestFinished(server.close);
  expect(await commandsOn(server)).toEqual(['idclaw keygen ada']);
});
