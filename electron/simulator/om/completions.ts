import { ownCompletions } from '@shared/simulator/own-codes';

/** What became of one resource: the `CC` and `CCText` of its row. */
export interface Completion {
  readonly code: string;
  readonly text: string;
}

const completion = (code: string, text: string): Completion => ({ code, text });

export const cc = {
  ok: completion('0', ''),
  notFound: completion('10', 'NO RESOURCES FOUND'),
  exists: completion('11', 'RESOURCE ALREADY EXISTS'),
  unknownPlex: completion('4', 'IMSPLEX NOT FOUND'),
  inConversation: completion('1A', 'IN CONVERSATION'),
  suppliedByIms: completion('48', 'NOT ALLOWED FOR IMS RESOURCE'),
  invalidName: completion('5F', 'INVALID CHARACTERS IN NAME'),

  needsFastPathProgram: completion('35', 'FP=E/FP=N PGM CONFLICT'),
  hasFastPathProgram: completion('3E', 'FP=N/FP=E PGM CONFLICT'),
  serialProgram: completion('40', 'PARLIM/SCHDTYPE=SERIAL CONFLICT'),
  unknownProgram: completion('6D', 'INVALID PROGRAM NAME'),
  suspended: completion('85', 'SUSPENDED'),
  transactionScheduled: completion('8A', 'TRAN SCHEDULED'),

  usedByRoutingCode: completion('70', 'REFERENCED BY ROUTING CODE'),
  usedByTransaction: completion('71', 'REFERENCED BY TRAN'),
  programScheduled: completion('73', 'PSB SCHEDULED'),
  usedByProgram: completion('6F', 'REFERENCED BY PROGRAM'),
  databaseInUse: completion('AA', 'DB IN USE'),
  routingCodeProgram: completion('7A', 'RTC/FP=N PGM CONFLICT'),
  routingCodeActive: completion('B5', 'ROUTING CODE ACTIVE'),
  linkHasNoLogons: completion('10C', 'INVALID START/STOP FOR LINK TYPE'),

  notApplicable: completion('1', 'NOT APPLICABLE'),
  notAttempted: completion('2', 'NOT ATTEMPTED'),
  alreadyInState: completion('3', 'ALREADY IN THAT STATE'),
  phaseIncomplete: completion('4', 'INCOMPLETE'),
  timedOut: completion('91', 'TIMEOUT ERROR'),
  workInProgress: completion('B1', 'RESOURCE STATE ERROR'),
  systemState: completion('B2', 'IMS STATE ERROR'),

  notPartition: completion('14', 'NOT A PARTITION'),
  indexPartition: completion('1C', 'SECONDARY INDEX PARTITION'),
  reorganizing: completion('20', 'OLR ALREADY RUNNING'),
  notReorganizing: completion('24', 'NO OLR RUNNING'),
  partitionStopped: completion('C3', 'PARTITION STOPPED, LOCKED OR DUMPED'),
  partitionAccess: completion('C5', 'PARTITION ACCESS BELOW UPDATE'),
  masterStopped: completion('C8', 'MASTER STOPPED, LOCKED OR DUMPED'),
  masterAccess: completion('C9', 'MASTER ACCESS BELOW UPDATE'),

  ...ownCompletions,
};

/** Attributes that exclude each other. */
export function conflict(attributes: string, code = cc.conflict.code): Completion {
  return completion(code, `${attributes} ${cc.conflict.text}`);
}

/** The completion of the first rule that is broken. */
export function firstBroken(...rules: readonly (readonly [broken: boolean, Completion])[]): Completion | undefined {
  return rules.find(([broken]) => broken)?.[1];
}
