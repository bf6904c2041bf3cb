/** The words of `GET /.well-known/enrollment`. */
export function enrolmentGuide(url: string, { isLocal }: { isLocal: boolean }) {
  const guide = (uri: string) => `${url}/api/mcp/resource/${uri}`;
  const steps = [
    {
      title: 'Make a key',
      description: 'An Ed25519 key. Its public half in hex is your account id.',
      details: { command: 'idclaw keygen ada' },
    },
    {
      title: 'Fund the account',
      description: isLocal
        ? 'Ask the operator for the fee. On the server\'s own machine, "idclaw enroll" does this itself.'
        : 'Send it the fee and a little more for gas, in NEAR.',
      details: isLocal
        ? { command: 'idclaw fund <account> 10' }
        : { guide: guide('onboarding:near') },
    },
    {
      title: 'Have the terms signed, and mint',
      description:
        'Price the passport from "minting", POST /api/signclient, check the reply, and call rodit_mint with the fee as its deposit.',
      details: { command: `IDENTYCLAW_BASE_URL=${url} idclaw enroll --name Ada` },
    },
    {
      title: 'Log in',
      description: 'POST /api/login with the same key. The passport works at once.',
      details: { command: `IDENTYCLAW_BASE_URL=${url} idclaw whoami --as ada` },
    },
  ];
  return {
    title: 'Get a passport',
    enrollment: {
      url: `${url}/enrol`,
      description: '"idclaw enroll" goes from no key to a working passport in one command.',
    },
    enrollmentSteps: steps.map((step, index) => ({ step: index + 1, ...step })),
    support: {
      faq: guide('guide:troubleshooting'),
      documentation: guide('guide:enrollment'),
      examples: guide('skills:skills'),
    },
  };
}
