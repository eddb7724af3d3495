import { workerData } from 'node:worker_threads';
import { serveDriver } from '../thread/serve-driver';
import { openDriver } from './open-driver';

serveDriver(() => openDriver(workerData as string));
