import type { DemoMember } from '../demo/demo';
import { emptyDemoTable, ResourceTable } from './resource-table';
import type { MemberRuntime, TableName } from './stored-plex';

/** An address space of the IMSplex: an IMS, IMS Connect, OM, RM or SCI. */
export class Member {
  constructor(
    readonly demo: DemoMember,
    readonly runtime: MemberRuntime,
    readonly tables = new Map<TableName, ResourceTable>(),
  ) {}

  get name(): string {
    return this.demo.name;
  }

  get isActive(): boolean {
    return this.runtime.state === 'active';
  }

  table(name: TableName): ResourceTable {
    const table = this.tables.get(name) ?? new ResourceTable(this.demo.tables[name] ?? emptyDemoTable);
    this.tables.set(name, table);
    return table;
  }

  queued(transaction: string): number {
    return this.runtime.queues[transaction]?.queued ?? 0;
  }

  enqueue(transaction: string, messages: number): void {
    const queue = (this.runtime.queues[transaction] ??= { queued: 0, enqueued: 0 });
    queue.queued += messages;
    queue.enqueued += messages;
  }

  /** Returns how many of the messages there were to take. */
  dequeue(transaction: string, messages: number): number {
    const queue = this.runtime.queues[transaction];
    const taken = Math.min(messages, queue?.queued ?? 0);
    if (queue) queue.queued -= taken;
    return taken;
  }

  forgetQueue(transaction: string): void {
    Reflect.deleteProperty(this.runtime.queues, transaction);
  }

  fork(): Member {
    const tables = new Map([...this.tables].map(([name, table]) => [name, table.fork()]));
    return new Member(this.demo, structuredClone(this.runtime), tables);
  }
}
