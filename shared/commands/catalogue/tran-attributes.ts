import { attribute, type Defined } from './defined';
import { choices, doubted, given, number, oneName, oneOf, otherThan, yesNo } from './keywords';
import type { DefinitionRule } from './types';

const run = { whileRunning: true } as const;
const priority = number(0, 14);
const count = number(0, 65535);

export const fastPathKinds = choices({
  N: 'Not Fast Path.',
  E: 'Always processed by Fast Path.',
  P: 'Fast Path if an exit routine so decides.',
});

const onPage = (page: string, list: readonly Defined[]) =>
  list.map((each) => ({ ...each, attribute: { ...each.attribute, page } }));

const scheduling = onPage('Scheduling', [
  attribute('PGM', 'Program', oneName('PGM'), 'PSB LPSBname RPSB', 'The program that processes its messages.', {
    show: ['PGM', 'PSB'],
  }),
  attribute('CLASS', 'Class', number(1, 999), 'LCLS LCls RCLS', 'Only regions that serve this class can run it.', {
    default: '1',
    ...run,
  }),
  attribute(
    'NPRI',
    'Normal priority',
    priority,
    'LNP LNPRI RNP',
    'Its priority within the class while the queue is short.',
    { default: '1', ...run },
  ),
  attribute(
    'LPRI',
    'Limit priority',
    priority,
    'LLP LLPRI RLP',
    'Its priority once the queue reaches the limit count.',
    { default: '1', ...run },
  ),
  attribute('CPRI', 'Current priority', priority, 'LCP LCPRI', 'The priority in force now. Not for BMP transactions.', {
    updateOnly: true,
    ...run,
  }),
  attribute(
    'LCT',
    'Limit count',
    number(1, 65535),
    'LLCT LLCT RLCT',
    'The queue length at which the limit priority takes over.',
    { default: '65535', ...run },
  ),
  attribute(
    'PARLIM',
    'Parallel limit',
    number(0, 32767, 65535),
    'LPLM LParLim RPLM',
    'Another region joins in when more than this many messages wait per region. 65535 means one region only.',
    { default: '65535', ...run },
  ),
  attribute(
    'MAXRGN',
    'Most regions',
    number(0, 4095),
    'LMRG LMaxRgn RMRG',
    'How many regions may run it at once, at most the MAXPST of the system. 0 means no limit.',
    { default: '0', ...run },
  ),
  attribute(
    'PLCT',
    'Processing limit',
    count,
    'LPLCT LPLCT RPLCT',
    'How many messages the program may take in one scheduling.',
    { default: '65535', ...run },
  ),
  attribute(
    'PLCTTIME',
    'Processor time limit',
    number(1, 6553500),
    'PLCTT LPLCTTime RPLCTT',
    'Hundredths of a second allowed per message. 6553500 means no limit.',
    { default: '6553500', ...run },
  ),
  attribute('SERIAL', 'Serial', yesNo, 'SER LSerial RSER', 'Messages are processed strictly in the order of arrival.', {
    default: 'N',
  }),
  attribute(
    'WFI',
    'Wait for input',
    yesNo,
    'WFI LWFI RWFI',
    'The program stays in its region when the queue is empty.',
    { default: 'N' },
  ),
]);

const messages = onPage('Messages', [
  attribute(
    'MSGTYPE',
    'Input segments',
    oneOf(choices({ MULTSEG: 'Input may have several segments.', SNGLSEG: 'Input has one segment.' })),
    'MSGT LMsgType RMSGT',
    'Whether an input message can have more than one segment.',
    { default: 'MULTSEG' },
  ),
  attribute(
    'CMTMODE',
    'Commit mode',
    oneOf(choices({ SNGL: 'After each message.', MULT: 'When the program ends or takes a checkpoint.' })),
    'CMTM LCmtMode RCMTM',
    'When database changes are committed.',
    { default: 'SNGL' },
  ),
  attribute(
    'RESP',
    'Response mode',
    yesNo,
    'RSP LResp RRSP',
    'The terminal takes no more input until the reply arrives.',
    { default: 'N' },
  ),
  attribute('INQ', 'Inquiry only', yesNo, 'INQ LInq RINQ', 'It reads databases and never updates them.', {
    default: 'N',
  }),
  attribute('RECOVER', 'Recoverable', yesNo, 'RCV LRecover RRCV', 'Its messages survive a restart of IMS.', {
    default: 'Y',
  }),
  attribute(
    'DCLWA',
    'Log write-ahead',
    yesNo,
    'DCLW LDCLWA RDCLW',
    'Messages are on the log before they are acknowledged or sent.',
    { default: 'Y' },
  ),
  attribute(
    'EXPRTIME',
    'Expiry time',
    count,
    'EXPRT LExprTm REXPRT',
    'Seconds after which unprocessed input is discarded. 0 means never.',
    { default: '0' },
  ),
  attribute(
    'SEGNO',
    'Output segments',
    count,
    'LSNO LSegNo RSNO',
    'The most output segments per input message. 0 means no limit.',
    { default: '0', ...run },
  ),
  attribute(
    'SEGSZ',
    'Output segment size',
    count,
    'LSSZ LSegSz RSSZ',
    'The most bytes in an output segment. 0 means no limit.',
    { default: '0', ...run },
  ),
  attribute(
    'EDITUC',
    'Fold to upper case',
    yesNo,
    'EDTT LEditUC REDTT',
    'Input is turned into upper case before the program sees it.',
    { default: 'Y' },
  ),
  attribute(
    'EDITRTN',
    'Edit routine',
    { kind: 'name', many: false, wildcards: false, maxLength: 8, letterFirst: true },
    'EDTR LEditRtn REDTR',
    'The routine that edits input before it is queued.',
  ),
]);

const advanced = onPage('Advanced', [
  attribute(
    'CONV',
    'Conversational',
    yesNo,
    'CONV LConv RCONV',
    'It keeps a scratchpad from one message to the next.',
    { default: 'N' },
  ),
  attribute(
    'SPASZ',
    'Scratchpad size',
    number(16, 32767),
    'SPASZ LSPASz RSPASZ',
    'Bytes in the scratchpad of a conversation.',
  ),
  attribute(
    'SPATRUNC',
    'Scratchpad overflow',
    oneOf(choices({ S: 'Keep it.', R: 'Drop it.' })),
    'SPATR LSPATrunc RSPATR',
    'What happens to data that a smaller scratchpad cannot hold.',
  ),
  attribute('FP', 'Fast Path', oneOf(fastPathKinds), 'FP LFP RFP', 'Whether expedited message handling processes it.', {
    default: 'N',
  }),
  attribute(
    'EMHBSZ',
    'Fast Path buffer',
    number(0, 30720),
    'EMHBS LEMHBSz REMHBS',
    'Bytes in its expedited message buffer. 0 uses the system setting.',
    { default: '0' },
  ),
  attribute('REMOTE', 'Remote', yesNo, 'RMT LRemote RRMT', 'It runs on another system, reached through MSC.', {
    default: 'N',
  }),
  attribute('MSNAME', 'Link path', oneName('MSNAME'), 'MSN LMSName', 'The MSC path to the system that runs it.', run),
  attribute(
    'SIDL',
    'Local system id',
    number(1, 2036, 0),
    'SIDL LSIDL RSIDL',
    'The MSC system that replies come back to. 0 without MSC.',
    { default: '0', show: ['REMOTE'] },
  ),
  attribute(
    'SIDR',
    'Remote system id',
    number(1, 2036, 0),
    'SIDR LSIDR RSIDR',
    'The MSC system that runs it. 0 without MSC.',
    { default: '0', show: ['REMOTE'] },
  ),
  attribute(
    'DIRROUTE',
    'Directed routing',
    yesNo,
    'DRRT LDirRoute RDRRT',
    'The program is told which MSC system the message came from.',
    { default: 'N' },
  ),
  attribute(
    'AOCMD',
    'May issue commands',
    oneOf(
      choices({
        N: 'No.',
        Y: 'Yes, as the security settings of the system allow.',
        CMD: 'Yes, checked by command.',
        TRAN: 'Yes, checked by transaction code.',
      }),
    ),
    'AOCMD LAOCMD RAOCMD',
    'Whether its program may issue operator commands.',
    { default: 'N' },
  ),
  attribute('TRANSTAT', 'Statistics', yesNo, 'TLS LTranStat RTLS', 'Statistics are logged for each message.', {
    default: 'N',
    ...run,
  }),
]);

export const tranDefinition: readonly Defined[] = [...scheduling, ...messages, ...advanced];

const fastPath = given('FP', 'E', 'P');
const conversational = given('CONV', 'Y');
const singleCommit = given('CMTMODE', 'SNGL');

export const tranDefinitionRules: readonly DefinitionRule[] = [
  { when: fastPath, needs: given('MSGTYPE', 'SNGLSEG') },
  { when: fastPath, needs: given('RESP', 'Y') },
  { when: fastPath, needs: given('RECOVER', 'Y') },
  { when: given('FP', 'E'), needs: given('EDITRTN', '') },
  ...doubted([
    { when: fastPath, needs: singleCommit },
    { when: fastPath, needs: given('REMOTE', 'N') },
    { when: given('FP', 'E'), needs: given('CONV', 'N') },
    { when: otherThan('EMHBSZ', '0'), needs: fastPath },
    { when: conversational, needs: otherThan('SPASZ', '') },
    { when: conversational, needs: otherThan('SPATRUNC', '') },
    { when: conversational, needs: singleCommit },
    { when: conversational, needs: given('RECOVER', 'Y') },
    { when: given('CONV', 'N'), needs: given('SPASZ', '') },
    { when: given('CONV', 'N'), needs: given('SPATRUNC', '') },
    { when: given('WFI', 'Y'), needs: singleCommit },
    { when: given('RECOVER', 'N'), needs: given('INQ', 'Y') },
    { when: given('SERIAL', 'Y'), needs: given('PARLIM', '65535') },
    { when: given('SERIAL', 'Y'), needs: given('MAXRGN', '0') },
    { when: otherThan('MAXRGN', '0'), needs: otherThan('PARLIM', '65535') },
  ]),
];
