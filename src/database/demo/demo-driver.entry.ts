import { serveDriver } from '../thread/serve-driver';
import { openDriver } from './open-driver';

serveDriver((folder) => openDriver(folder as string));
