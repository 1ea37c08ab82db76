/* Codes for conditions whose IMS code is not known. They mean this only when a simulated IMSplex gives them. */

const completion = (code: string, text: string, meaning: string) => ({ code, text, meaning });

export const ownCompletions = {
  messagesQueued: completion('F01', 'MESSAGES ARE QUEUED', 'Messages are queued. Let them drain, or discard them.'),
  notStopped: completion('F02', 'RESOURCE MUST BE STOPPED FIRST', 'The resource must be stopped first.'),
  heldByBmp: completion(
    'F03',
    'DATABASE IS IN USE BY A BMP',
    'A BMP is using the database. /DIS ACT shows its region.',
  ),
  reservedName: completion('F04', 'NAME IS RESERVED', 'The name is reserved, or belongs to a link.'),
  inputStopped: completion('F05', 'TRANSACTION TAKES NO INPUT', 'The transaction takes no input now.'),
  wrongType: completion('F06', 'NOT VALID FOR THIS TYPE OF RESOURCE', 'This is not valid for this type of resource.'),
  ownedByTransaction: completion(
    'F07',
    'ROUTING CODE BELONGS TO A TRANSACTION',
    'The routing code is changed and deleted through its transaction.',
  ),
  unknownPath: completion('F08', 'MSC PATH OR LINK NOT DEFINED', 'The MSC path or link is not defined.'),
  programMissing: completion('F09', 'PGM IS REQUIRED', 'Neither SET nor the model names a program.'),
  reorganizationRunning: completion(
    'F0A',
    'ONLINE REORGANIZATION IS RUNNING',
    'An online reorganization is using the database.',
  ),
  notInitialized: completion('F0B', 'NO DMB IN THE ACB LIBRARY', 'The ACB library has no description of the database.'),
  logonsStopped: completion('F0C', 'LOGONS ARE STOPPED', 'Logons to the physical link are stopped.'),
  conflict: completion('F10', 'CONFLICT', 'Two attributes conflict. CCText names them.'),
};

const verdict = (rc: string, rsn: string, meaning: string) => ({ rc, rsn, meaning });

export const ownVerdicts = {
  notModelled: verdict('02000008', '0000F000', 'The command is not modelled, and nothing was changed.'),
  modelNotFound: verdict('00000008', '0000F004', 'The model in LIKE() does not exist.'),
  type1Refused: verdict('00000014', '0000F008', 'A type-1 command was refused. Its message says why.'),
  notAuthorized: verdict('02000008', '0000F00C', 'The user is not authorized for the command.'),
};
