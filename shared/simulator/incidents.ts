export const incidentIds = ['backed-up-queue', 'stopped-database', 'drift', 'failed-online-change'] as const;
export type IncidentId = (typeof incidentIds)[number];
