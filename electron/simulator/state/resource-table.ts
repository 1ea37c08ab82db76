import { noFields, Resource, type Fields } from './resource';

/** What the demo gives one member: definitions shared by all members, and where this member departs from them. */
export interface DemoTable {
  readonly shared: ReadonlyMap<string, Fields>;
  readonly departures: ReadonlyMap<string, Fields | 'absent'>;
}

/** `updated` holds only the fields that differ from the demo; `created` holds them all. */
export interface Change {
  readonly kind: 'created' | 'updated' | 'deleted';
  readonly fields: Fields;
}

export const emptyDemoTable: DemoTable = { shared: new Map(), departures: new Map() };

/** The resources of one type on one member: the demo, with the changes made since laid over it. */
export class ResourceTable {
  private ownChanges: Map<string, Change> | undefined;
  /** A wide command makes the same change to many resources, which then share one object. */
  private readonly distinctChanges = new Map<string, Change>();

  constructor(
    private readonly demo: DemoTable,
    private readonly inherited: ReadonlyMap<string, Change> = new Map(),
  ) {}

  get changes(): ReadonlyMap<string, Change> {
    return this.ownChanges ?? this.inherited;
  }

  /** A copy that costs nothing until it is changed. */
  fork(): ResourceTable {
    return new ResourceTable(this.demo, this.changes);
  }

  find(name: string): Resource | undefined {
    const change = this.changes.get(name);
    if (change?.kind === 'deleted') return undefined;
    if (change?.kind === 'created') return new Resource(name, change.fields);
    const fields = this.demoFields(name);
    return fields && new Resource(name, fields, change?.fields);
  }

  /** What the ACB library holds, whether or not this member defines it. */
  get library(): ReadonlyMap<string, Fields> {
    return this.demo.shared;
  }

  *all(accepts: (name: string) => boolean = () => true): Generator<Resource> {
    for (const name of this.possibleNames()) {
      const resource = accepts(name) ? this.find(name) : undefined;
      if (resource) yield resource;
    }
  }

  where(field: string, value: string): Resource[] {
    const found: Resource[] = [];
    for (const resource of this.all()) if (resource.get(field) === value) found.push(resource);
    return found;
  }

  /** For asking `where` about many values in one pass. */
  indexBy(field: string): Map<string, Resource[]> {
    const index = new Map<string, Resource[]>();
    for (const resource of this.all()) {
      const alike = index.get(resource.get(field));
      if (alike) alike.push(resource);
      else index.set(resource.get(field), [resource]);
    }
    return index;
  }

  create(name: string, fields: Fields): void {
    this.record(name, { kind: 'created', fields });
  }

  update(name: string, fields: Fields): void {
    const change = this.changes.get(name);
    if (change?.kind === 'deleted') return;
    const merged = { ...change?.fields, ...fields };
    if (change?.kind === 'created') {
      this.create(name, merged);
      return;
    }
    const demo = this.demoFields(name);
    if (!demo) return;
    const differing = Object.entries(merged).filter(([field, value]) => value !== (demo[field] ?? ''));
    if (differing.length === 0) this.writable().delete(name);
    else this.record(name, { kind: 'updated', fields: Object.fromEntries(differing) });
  }

  delete(name: string): void {
    if (this.demoFields(name)) this.record(name, { kind: 'deleted', fields: noFields });
    else this.writable().delete(name);
  }

  /** Forgets every change. */
  restore(): void {
    this.ownChanges = new Map();
  }

  private *possibleNames(): Generator<string> {
    const created = [...this.changes.keys()].filter((name) => !this.demo.shared.has(name));
    yield* this.demo.shared.keys();
    yield* created.sort();
  }

  private demoFields(name: string): Fields | undefined {
    const departure = this.demo.departures.get(name);
    return departure === 'absent' ? undefined : (departure ?? this.demo.shared.get(name));
  }

  private record(name: string, change: Change): void {
    const key = JSON.stringify(change);
    const shared = this.distinctChanges.get(key) ?? change;
    this.distinctChanges.set(key, shared);
    this.writable().set(name, shared);
  }

  private writable(): Map<string, Change> {
    return (this.ownChanges ??= new Map(this.inherited));
  }
}
