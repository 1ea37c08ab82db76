import { createServices, type Services } from '../console/services';
import { dataFolder } from '../storage/storage';
import { say } from './output';

/** Runs a subcommand on the user's data folder, and finishes saving before it returns. */
export async function withServices(work: (services: Services) => Promise<void>): Promise<void> {
  const services = createServices(dataFolder(), {
    emit: () => undefined,
    onProblem: (text) => say(`plexdesk: ${text}`),
  });
  try {
    await work(services);
  } finally {
    await services.close();
  }
}
