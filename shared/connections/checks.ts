/** The layers of a connection, in the order in which a command passes them. */
export const checkedLayers = ['name', 'tcp', 'tls', 'ims-connect', 'sign-in', 'om'] as const;
export type CheckedLayer = (typeof checkedLayers)[number];

export interface Check {
  readonly layer: CheckedLayer;
  readonly state: 'passed' | 'warning' | 'failed' | 'untested';
  readonly detail: string;
}
