export const environments = ['development', 'test', 'production'] as const;
export type Environment = (typeof environments)[number];

/** Which IMSplex something came from, in the terms that must be shown beside it. */
export interface PlexIdentity {
  /** Tells apart IMSplexes of one name on different hosts. A simulated IMSplex's id is its name. */
  readonly id: string;
  readonly name: string;
  readonly environment: Environment;
  /** `host:port`, or blank for the built-in simulator. */
  readonly address: string;
  readonly simulated: boolean;
}

export type Session =
  { readonly state: 'signed-in'; readonly userId: string } | { readonly state: 'signed-out'; readonly reason?: string };

export interface Plex extends PlexIdentity {
  readonly comment: string;
  readonly readOnly: boolean;
  readonly session: Session;
}

export function identityOf({ id, name, environment, address, simulated }: PlexIdentity): PlexIdentity {
  return { id, name, environment, address, simulated };
}
