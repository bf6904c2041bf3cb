import { type Environment, readSetting, type Settings } from '@idclaw/server/settings';

/** The settings, as a command and `loadAgent` read them. */
export interface Configured {
  /** The process's, over that of a `.env` file. */
  environment: Environment;
  /** The key that `--as` names, which may know its server. */
  keyName?: string;
  /** Read only when asked for, so that a bad one stops only what needs it. */
  setting<Name extends keyof Settings>(name: Name): Settings[Name];
}

export const configured = (environment: Environment): Configured => ({
  environment,
  setting: (name) => readSetting(environment, name),
});
