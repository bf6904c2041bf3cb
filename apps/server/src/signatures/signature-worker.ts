import { workerData } from 'node:worker_threads';
import { ed25519 } from '@idclaw/near-keys';
import { openBoard } from './board.js';

openBoard(workerData).serveForever(ed25519.verify);
