import type { CommandGroup } from '../shell/command.js';
import { DIRECTORY } from './directory/group.js';
import { ENROLMENT } from './enrolment/group.js';
import { FLEET } from './fleet/group.js';
import { LINES } from './lines/group.js';
import { OPERATING } from './operating/group.js';
import { SUBAGENTS } from './subagents/group.js';
import { TOOLS } from './tools/group.js';

export const GROUPS: readonly CommandGroup[] = [
  LINES,
  ENROLMENT,
  FLEET,
  SUBAGENTS,
  DIRECTORY,
  TOOLS,
  OPERATING,
];
