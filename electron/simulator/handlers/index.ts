import { areaHandlers } from './areas';
import { componentHandlers } from './components';
import { databaseHandlers } from './databases';
import { descriptorsHandlers } from './descriptors';
import type { Handlers } from './handler';
import { imsConnectHandlers } from './ims-connect';
import { languageEnvironmentHandlers } from './language-environment';
import { linkHandlers } from './links';
import { onlineChangeHandlers } from './online-change';
import { programHandlers } from './programs';
import { reorganizationHandlers } from './reorganization';
import { routingCodeHandlers } from './routing-codes';
import { transactionHandlers } from './transactions';

export const handlers: Handlers = {
  ...componentHandlers,
  ...transactionHandlers,
  ...programHandlers,
  ...databaseHandlers,
  ...areaHandlers,
  ...routingCodeHandlers,
  ...descriptorsHandlers,
  ...languageEnvironmentHandlers,
  ...onlineChangeHandlers,
  ...reorganizationHandlers,
  ...linkHandlers,
  ...imsConnectHandlers,
};
