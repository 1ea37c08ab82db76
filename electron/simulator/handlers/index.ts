import { componentHandlers } from './components';
import { descriptorsHandlers } from './descriptors';
import type { Handlers } from './handler';
import { transactionHandlers } from './transactions';

export const handlers: Handlers = {
  ...componentHandlers,
  ...transactionHandlers,
  ...descriptorsHandlers,
};
