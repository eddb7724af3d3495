import * as z from 'zod';
import { forAll } from '../api/handler';
import { Runs } from './runs';
import { startRequest, startRun } from './start-run';

const run = z.string();

export const runHandlers = {
  'run.start': forAll(startRequest.shape, startRun),
  'run.state': forAll({ run }, ({ run }, engine) => engine.service(Runs).get(run).state),
  'run.cancel': forAll({ run }, ({ run }, engine) => engine.service(Runs).get(run).cancel()),
  'run.close': forAll({ run }, ({ run }, engine) => engine.service(Runs).close(run)),
};
