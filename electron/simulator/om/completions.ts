/** What became of one resource: the `CC` and `CCText` of its row. */
export interface Completion {
  readonly code: string;
  readonly text: string;
}

const completion = (code: string, text: string): Completion => ({ code, text });

/** Codes from F01 up are the simulator's own, for conditions whose IMS code is not known. */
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

  messagesQueued: completion('F01', 'MESSAGES ARE QUEUED'),
  notStopped: completion('F02', 'RESOURCE MUST BE STOPPED FIRST'),
  heldByBmp: completion('F03', 'DATABASE IS IN USE BY A BMP'),
  reservedName: completion('F04', 'NAME IS RESERVED'),
  inputStopped: completion('F05', 'TRANSACTION TAKES NO INPUT'),
  wrongType: completion('F06', 'NOT VALID FOR THIS TYPE OF RESOURCE'),
  ownedByTransaction: completion('F07', 'ROUTING CODE BELONGS TO A TRANSACTION'),
  unknownPath: completion('F08', 'MSC PATH OR LINK NOT DEFINED'),
  programMissing: completion('F09', 'PGM IS REQUIRED'),
  reorganizationRunning: completion('F0A', 'ONLINE REORGANIZATION IS RUNNING'),
  notInitialized: completion('F0B', 'NO DMB IN THE ACB LIBRARY'),
};

/** Attributes that exclude each other. */
export function conflict(attributes: string, code = 'F10'): Completion {
  return completion(code, `${attributes} CONFLICT`);
}

/** The completion of the first rule that is broken. */
export function firstBroken(...rules: readonly (readonly [broken: boolean, Completion])[]): Completion | undefined {
  return rules.find(([broken]) => broken)?.[1];
}
