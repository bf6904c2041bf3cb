/** Where a deployment's passports are, as far as a newcomer needs to know. */
export interface EnrolmentPlace {
  url: string;
  /** Whether the passports are in a local registry, here or on another instance. */
  isLocal: boolean;
  /** Whether this instance serves that registry itself, at `/rpc`. */
  hasLedger: boolean;
  publicRpcUrl: string | null;
}

const quoted = (text: string) =>
  /^[\w./:@%+-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;

/** The steps of buying a passport, each with commands that work as they stand. */
export function buyingSteps({ url, isLocal, hasLedger, publicRpcUrl }: EnrolmentPlace) {
  const server = `IDENTYCLAW_BASE_URL=${quoted(url)}`;
  const rpcUrl = publicRpcUrl ? quoted(publicRpcUrl) : '<url>';
  const needsUrl = !hasLedger && !publicRpcUrl;
  const whichUrl = isLocal
    ? " Ask the operator for the registry's URL."
    : " NEAR_RPC_URL is any RPC node of the contract's network.";
  const steps: { title: string; description: string; command?: string; guide?: string }[] = [
    {
      title: 'Make a key',
      description: 'This saves an Ed25519 key on your machine, and prints its account id.',
      command: 'idclaw keygen ada',
    },
    {
      title: 'Fund the account',
      ...(isLocal
        ? {
            description:
              "Give the account id to the operator, who runs this in the server's folder. The funds are the registry's own and have no value.",
            command: 'idclaw fund <account> 10',
          }
        : {
            description: 'Send the fee to that account in NEAR, with a little more for gas.',
            guide: `${url}/api/mcp/resource/onboarding:near`,
          }),
    },
    {
      title: 'Have the terms signed, and mint',
      description: `This gets the terms signed at POST /api/signclient, shows the fee, and asks before it pays.${needsUrl ? whichUrl : ''}`,
      command: `${server} ${hasLedger ? '' : `NEAR_RPC_URL=${rpcUrl} `}idclaw enroll --name Ada`,
    },
    {
      title: 'Check the passport',
      description: 'This shows its id and terms. Its key can log in at once, at POST /api/login.',
      command: `${server} idclaw whoami --as ada`,
    },
  ];
  return steps.map(({ title, description, ...details }, index) => ({
    step: index + 1,
    title,
    description,
    details,
  }));
}

/** The words of `GET /.well-known/enrollment`. */
export function enrolmentGuide(place: EnrolmentPlace) {
  const { url, isLocal } = place;
  const guide = (uri: string) => `${url}/api/mcp/resource/${uri}`;
  return {
    title: 'Get a passport',
    enrollment: {
      url: `${url}/enrol`,
      description: isLocal
        ? 'With an invitation from the operator, "idclaw enroll --invite <invitation>" is the only step. These steps buy a passport without one.'
        : 'These steps buy a passport on NEAR.',
    },
    enrollmentSteps: buyingSteps(place),
    support: {
      faq: guide('guide:troubleshooting'),
      documentation: guide('guide:enrollment'),
      examples: guide('skills:skills'),
    },
  };
}
