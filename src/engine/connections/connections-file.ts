import { join } from 'node:path';
import * as z from 'zod';
import { StoredFile } from '../../system/stored-file';
import { policyPart } from '../policy';
import type { Profile } from '../profile';
import { definitionSchema, type ConnectionDefinition } from './definition';

const schema = z.object({
  inUse: z.string().optional(),
  connections: z.array(definitionSchema).default([]),
  /** The accounts whose password is in the key store, which is opened for no other. */
  keptPasswords: z.array(z.string()).default([]),
});

/** One of something for each profile, made on first use. */
export function perProfile<T>(make: (profile: Profile) => T): (profile: Profile) => T {
  const made = new WeakMap<Profile, T>();
  return (profile) => {
    const value = made.get(profile) ?? make(profile);
    made.set(profile, value);
    return value;
  };
}

export const connectionsFile = perProfile(
  ({ home, notify }) => new StoredFile(join(home, 'connections.json'), { version: 1, schema }, notify),
);

export const policyConnections = perProfile(
  ({ policy, notify }): ConnectionDefinition[] =>
    policyPart(policy, 'connections', z.array(definitionSchema), notify) ?? [],
);

/** A policy that gives the user role and lays down connections leaves room for no others. */
export const keepsToPolicy = ({ policy }: Profile): boolean =>
  policy.role === 'user' && policy.connections !== undefined;
