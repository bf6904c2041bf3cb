export { SUSPENSIONS_FILE, suspensionsInFile } from './suspensions/copy-file.js';
export { openSuspensions, type SuspensionsOptions } from './suspensions/open-suspensions.js';
