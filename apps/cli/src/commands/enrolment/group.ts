import type { CommandGroup } from '../../shell/command.js';

export const ENROLMENT: CommandGroup = {
  title: 'Keys and passports',
  commands: {},
};
