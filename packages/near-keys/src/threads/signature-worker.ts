import { workerData } from 'node:worker_threads';
import { ed25519 } from '../index.js';
import { openBoard } from './board.js';

openBoard(workerData).serveForever(ed25519.verify);
