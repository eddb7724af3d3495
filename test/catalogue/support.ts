import { passwordIn } from '../../src/engine/connections/account';
import { startEngine } from '../support/engine';

/** The calls of an engine that has signed on through `connectionString`. */
export async function engineOn(connectionString: string) {
  const { call } = startEngine();
  const password = passwordIn(connectionString);
  await call('connection.save', { definition: { kind: 'odbc', name: 'test', connectionString } });
  await call('connection.use', { name: 'test' });
  if (password !== undefined) await call('connection.signOn', { password, keep: false });
  return call;
}
