import * as z from 'zod';
import { textOutput } from '../../output/text';
import { forAll } from '../api/handler';
import { Runs } from '../runs/runs';

export const viewHandlers = {
  'view.start': forAll({ run: z.string(), revision: z.int() }, ({ run }, engine) => {
    let text = '';
    for (const chunk of textOutput(engine.service(Runs).get(run).run.document())) {
      text += chunk;
      if (text.length > 50_000) break;
    }
    return text.split('\n');
  }),
};
