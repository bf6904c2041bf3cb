const references = (...names: string[]) => names.map((name) => `doc:reference:${name}`);

/** The names under which IdentyClaw's plugins ask for a resource. They are read, and not listed. */
export const OTHER_NAMES: Readonly<Record<string, readonly string[]>> = {
  'policy:terms': ['doc:policy:terms'],
  'policy:privacy': ['doc:policy:privacy'],
  'policy:data-retention': ['doc:policy:data-retention'],
  'skills:skills': [
    'doc:skills',
    ...references('agent-frameworks', 'hola-howto', 'verify-hola-recipes', 'identyclaw-skill'),
  ],
  'guide:subagents': references(
    'hola-subagent-authentication',
    'collaboration-envelope',
    'inter-agent-communication',
  ),
  'guide:enrollment': references('token-metadata'),
  'guide:api': [
    'doc:discovery',
    ...references(
      'mcp-auth-tools',
      'did-rodit-method',
      'openclaw-integration-guide',
      'ironclaw-integration-guide',
    ),
  ],
};
