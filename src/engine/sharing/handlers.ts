import { accessHandlers } from './access-handlers';
import { doctorHandlers } from './doctor-handlers';
import { movingInHandlers } from './moving-in-handlers';
import { transferHandlers } from './transfer-handlers';

export const sharingHandlers = { ...accessHandlers, ...transferHandlers, ...movingInHandlers, ...doctorHandlers };
