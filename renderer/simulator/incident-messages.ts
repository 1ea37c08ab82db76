import type { IncidentId } from '@shared/simulator/incidents';
import { defineMessages } from '../ui/define-messages';

const t = defineMessages('incidents', {
  queueTitle: 'A backed-up queue',
  queueSymptom: 'Shops report that about one card payment in three hangs at the till. The others go through at once.',
  queue1: 'Find the deep queues, and the member that has them.',
  queue2: 'See why the card transaction does not run there.',
  queue3: 'Its scheduling is stopped on {{member}}. Start it, and watch the queue drain.',

  databaseTitle: 'A stopped database',
  databaseSymptom: 'Since last night’s image copies, some wire transfers are neither sent nor credited.',
  database1: 'Look at the status and queues of the wire transactions.',
  database2: 'SUSPEND and USTO mean that data is unavailable. Find the database.',
  database3: 'WIREDB was left offline on {{member}}. Start it.',
  database4: 'IMS stopped WIRESEND by itself, and does not start it again. Start it, and let the queues drain.',

  driftTitle: 'Drift after a change',
  driftSymptom:
    'Last night’s tuning of mobile banking was reported as done, yet some customers find the app as slow as before.',
  drift1: 'Query the mobile transactions on all members, and highlight the differences.',
  drift2: 'The change missed {{member}}. Give it the class of the others.',
  drift3: 'Then the priority.',
  drift4: 'And the region limit.',

  changeTitle: 'A failed online change',
  changeSymptom:
    'The commit of the new loans program failed, and loan applications are being turned away. The change must go in.',
  change1: 'See how far each member has come.',
  change2: 'Ask what work is pending.',
  change3: 'LOANAPP has messages on {{member}} and is not being scheduled. Start it, and let them drain.',
  change4: 'Commit again.',
});

interface Hint {
  readonly text: string;
  readonly command: string;
  /** Empty for all members. */
  readonly members: readonly string[];
}

interface IncidentText {
  readonly title: string;
  readonly symptom: string;
  readonly hints: readonly Hint[];
}

/** `member` is the IMS that the incident strikes. */
export function incidentTexts(member = ''): Record<IncidentId, IncidentText> {
  type Key = Parameters<typeof t>[0];
  const onAll = (key: Key, command: string): Hint => ({ text: t(key, { member }), command, members: [] });
  const onMember = (key: Key, command: string): Hint => ({ ...onAll(key, command), members: [member] });
  return {
    'backed-up-queue': {
      title: t('queueTitle'),
      symptom: t('queueSymptom'),
      hints: [
        onAll('queue1', 'QRY TRAN QCNT(GT,100)'),
        onAll('queue2', 'QRY TRAN NAME(CARDAUTH) SHOW(QCNT,RGC,STATUS)'),
        onMember('queue3', 'UPD TRAN NAME(CARDAUTH) START(SCHD)'),
      ],
    },
    'stopped-database': {
      title: t('databaseTitle'),
      symptom: t('databaseSymptom'),
      hints: [
        onAll('database1', 'QRY TRAN NAME(WIRE*) SHOW(QCNT,STATUS)'),
        onAll('database2', 'QRY DB STATUS(STOACC,STOSCHD,STOUPDS)'),
        onMember('database3', 'UPD DB NAME(WIREDB) START(ACCESS)'),
        onMember('database4', 'UPD TRAN NAME(WIRESEND) START(SCHD)'),
      ],
    },
    drift: {
      title: t('driftTitle'),
      symptom: t('driftSymptom'),
      hints: [
        onAll('drift1', 'QRY TRAN NAME(MOB*) SHOW(ALL)'),
        onMember('drift2', 'UPD TRAN NAME(MOBBAL,MOBXFER) SET(CLASS(8))'),
        onMember('drift3', 'UPD TRAN NAME(MOBXFER) SET(NPRI(11))'),
        onMember('drift4', 'UPD TRAN NAME(MOBLOGIN) SET(MAXRGN(5))'),
      ],
    },
    'failed-online-change': {
      title: t('changeTitle'),
      symptom: t('changeSymptom'),
      hints: [
        onAll('change1', 'QRY MEMBER TYPE(IMS) SHOW(STATUS)'),
        onAll('change2', '/DIS MODIFY ALL'),
        onMember('change3', 'UPD TRAN NAME(LOANAPP) START(SCHD)'),
        onAll('change4', 'INIT OLC PHASE(COMMIT)'),
      ],
    },
  };
}
