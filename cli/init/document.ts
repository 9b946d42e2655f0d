import { resolve } from 'node:path';
import {
  type Document,
  isAlias,
  isCollection,
  isMap,
  isNode,
  isPair,
  isScalar,
  isSeq,
  type Node,
  type Pair,
  parseDocument,
  stringify,
  type YAMLMap,
  type YAMLSeq,
} from 'yaml';
import { ConfigurationError, messageOf } from '../../src/base/errors.ts';
import { declaredEncoding, decodeText, type Encoding } from '../../src/options/decode.ts';
import { type FileChange, readIfPresent } from './changes.ts';

/** Keys and indexes from the top of a file: `['jobs', 'test', 'steps', 1]`. */
export type Place = readonly (string | number)[];

const style = { lineWidth: 0, singleQuote: true, aliasDuplicateObjects: false } as const;

/** A value as block YAML, with no line end after it. Nodes of the `yaml` package keep their own style and comments. */
export const blockOf = (value: unknown, nullStr = 'null'): string => stringify(value, { ...style, nullStr }).trimEnd();

function flowOf(value: unknown): string {
  const inList = stringify([value], { ...style, collectionStyle: 'flow', blockQuote: false }).trim();
  return inList.includes('\n') ? JSON.stringify(value) : inList.slice(1, -1).trim();
}

const keyOf = (pair: Pair): string => (isScalar(pair.key) ? String(pair.key.source ?? pair.key.value) : '');
const startOf = (node: unknown): number => (node as Node).range?.[0] ?? 0;

/**
 * A YAML file that is edited by splicing its text, so that every other byte stays. It is parsed again after each edit:
 * places stay meaningful, nodes do not. Places lead through aliases and `<<`, so an edit there lands in the anchor.
 */
export class YamlFile {
  readonly path: string;
  /** Without the byte-order mark, and with the line ends as saved. Ranges of nodes count in it. */
  text = '';
  document!: Document;
  /** The content, with aliases and merges resolved. */
  value: unknown;
  private readonly saved: Uint8Array | undefined;
  private readonly encoding: Encoding;
  private readonly isMarked: boolean;
  /** The parser knows no line end without `\n`. */
  private readonly endsInReturns: boolean;
  private readonly lineEnd: string;

  /** `path` is from `directory`. Undefined if there is no such file. */
  static async read(directory: string, path: string): Promise<YamlFile | undefined> {
    const saved = await readIfPresent(resolve(directory, path));
    return saved && new YamlFile(path, saved);
  }

  /** Takes a file's bytes, or the text of a file that does not exist yet. */
  constructor(path: string, content: Uint8Array | string) {
    this.path = path;
    this.saved = typeof content === 'string' ? undefined : content;
    const bytes = Buffer.from(content);
    if (decodeText(bytes) === undefined) {
      throw new ConfigurationError(`${path} is not UTF-8 or marked UTF-16 text. Save it as UTF-8.`);
    }
    const { encoding, markLength } = declaredEncoding(bytes);
    const text = new TextDecoder(encoding).decode(bytes);
    this.encoding = encoding;
    this.isMarked = markLength > 0;
    this.endsInReturns = text.includes('\r') && !text.includes('\n');
    this.lineEnd = /\r?\n/.exec(text)?.[0] ?? '\n';
    this.load(this.endsInReturns ? text.replaceAll('\r', '\n') : text, 'is not valid YAML');
  }

  /** The plain value at a place. */
  get(place: Place): unknown {
    return place.reduce((value, step) => (value as Record<string, unknown> | undefined)?.[step], this.value);
  }

  /** The node at a place. For an alias, its anchor's. */
  node(place: Place): Node | undefined {
    return this.resolved(this.written(place));
  }

  /** Whether the way to a place leads through an alias or `<<`, so that its text stands elsewhere. */
  isBorrowed(place: Place): boolean {
    return !this.document.hasIn(place) || isAlias(this.written(place));
  }

  /** Counted from 1. */
  lineOf(place: Place): number {
    return this.text.slice(0, startOf(this.written(place))).split('\n').length;
  }

  /** Replaces a range of `text`. Line ends in `inserted` are `\n`. */
  splice(start: number, end: number, inserted: string): void {
    const text = this.text.slice(0, start) + inserted.replaceAll('\n', this.lineEnd) + this.text.slice(end);
    this.load(text, 'cannot be edited as it is laid out');
  }

  /** Adds an item to a list, so that it gets this index. */
  insert(list: Place, index: number, value: unknown): void {
    const node = this.node(list);
    if (!isSeq(node)) throw this.unfit(list, 'a list');
    this.add(node, index, node.flow ? flowOf(value) : blockOf([value]));
  }

  /** Sets a key of a mapping. A new key goes before the key `before` if that exists, else last. */
  set(mapping: Place, key: string, value: unknown, { before }: { before?: string } = {}): void {
    const node = this.node(mapping);
    if (!node && mapping.length === 0) {
      const gap = /[^\n]$/.test(this.text) ? '\n' : '';
      this.splice(this.text.length, this.text.length, `${gap}${blockOf({ [key]: value })}\n`);
    } else if (this.get(mapping) === null) this.replace(mapping, { [key]: value });
    else if (!isMap(node)) throw this.unfit(mapping, 'a mapping');
    else if (node.items.some((pair) => keyOf(pair) === key)) this.replace([...mapping, key], value);
    else {
      const index = node.items.findIndex((pair) => keyOf(pair) === before);
      const entry = node.flow ? `${flowOf(key)}: ${flowOf(value)}` : blockOf({ [key]: value });
      this.add(node, index < 0 ? node.items.length : index, entry);
    }
  }

  /** Replaces a value or an item. An anchor on it stays; an alias is itself replaced. */
  replace(place: Place, value: unknown): void {
    const { parent, entry } = this.entryAt(place);
    const old = isPair(entry) ? entry.value : entry;
    const end = this.endOf(entry);
    const indent = this.columnOf(this.entryStart(parent, entry));
    const anchor = isNode(old) && !isAlias(old) && old.anchor ? ` &${old.anchor}` : '';
    const from = isPair(entry)
      ? this.endOf(entry.key)
      : parent.flow
        ? startOf(old)
        : this.entryStart(parent, entry) + 1;
    if (parent.flow) {
      this.splice(from, end, `${isPair(entry) ? `:${anchor} ` : ''}${flowOf(value)}`);
      return;
    }
    // What follows the key or the dash.
    let rest = blockOf(isPair(entry) ? { k: value } : [value]).slice(isPair(entry) ? 2 : 1);
    if (anchor && !isPair(entry) && typeof value === 'object') rest = `\n ${rest}`;
    // A comment after the old value would become part of a block scalar.
    const comment = rest.includes('\n') ? this.text.slice(end, this.lineEndAt(end)) : '';
    const text = `${isPair(entry) ? ':' : ''}${anchor}${rest.replace('\n', () => `${comment}\n`)}`;
    this.splice(from, end + comment.length, indented(text, indent));
  }

  /** Gives a key another name, and leaves its value as written. */
  rename(place: Place, key: string): void {
    const { entry } = this.entryAt(place);
    if (!isPair(entry)) throw this.unfit(place.slice(0, -1), 'a mapping');
    this.splice(startOf(entry.key), this.endOf(entry.key), flowOf(key));
  }

  /** Removes a key or an item. */
  remove(place: Place): void {
    const { parent, entry, index } = this.entryAt(place);
    const start = this.entryStart(parent, entry);
    const end = this.endOf(entry);
    const next = parent.items[index + 1];
    if (parent.items.length === 1 && !parent.flow) this.splice(start, end, isSeq(parent) ? ' []' : '{}');
    else if (next && (parent.flow || !this.opensLine(start))) this.splice(start, this.entryStart(parent, next), '');
    else if (index > 0 && parent.flow) this.splice(this.endOf(parent.items[index - 1]), end, '');
    else if (parent.flow) this.splice(start, (parent.range?.[1] ?? end) - 1, '');
    else this.splice(start - this.columnOf(start), this.text.indexOf('\n', end) + 1 || this.text.length, '');
  }

  /** In the encoding that it was read in. Undefined if nothing differs. */
  change(): FileChange | undefined {
    const text = `${this.isMarked ? '\uFEFF' : ''}${this.endsInReturns ? this.text.replaceAll('\n', '\r') : this.text}`;
    const after = Buffer.from(text, this.encoding === 'utf-8' ? 'utf8' : 'utf16le');
    if (this.encoding === 'utf-16be') after.swap16();
    return this.saved && after.equals(this.saved) ? undefined : { path: this.path, before: this.saved, after };
  }

  private load(text: string, complaint: string): void {
    try {
      const document = parseDocument(text, { merge: true, keepSourceTokens: true, logLevel: 'error' });
      if (document.errors[0]) throw document.errors[0];
      this.value = document.toJS({ maxAliasCount: 10_000 });
      this.document = document;
      this.text = text;
    } catch (error) {
      throw new ConfigurationError(`${this.path} ${complaint}: ${messageOf(error).split(/:?\n/)[0]}.`);
    }
  }

  private unfit(place: Place, expected: string): ConfigurationError {
    return new ConfigurationError(`In ${this.path}, ${place.join('.') || 'the top level'} must be ${expected}.`);
  }

  private resolved(node: unknown): Node | undefined {
    if (isAlias(node)) return node.resolve(this.document);
    return isNode(node) ? node : undefined;
  }

  private find(parent: Node | undefined, step: string | number): Found | undefined {
    if (isSeq(parent)) {
      const entry = parent.items[Number(step)];
      return entry ? { parent, entry, index: Number(step) } : undefined;
    }
    if (!isMap(parent)) return undefined;
    const index = parent.items.findIndex((pair) => keyOf(pair) === String(step));
    if (index >= 0) return { parent, entry: parent.items[index], index };
    const merged = this.resolved(parent.items.find((pair) => keyOf(pair) === '<<')?.value);
    const sources = isSeq(merged) ? merged.items : [merged];
    return sources.map((source) => this.find(this.resolved(source), step)).find(Boolean);
  }

  private written(place: Place): unknown {
    if (place.length === 0) return this.document.contents;
    const entry = this.find(this.node(place.slice(0, -1)), place.at(-1) ?? '')?.entry;
    return isPair(entry) ? entry.value : entry;
  }

  private entryAt(place: Place): Found {
    const found = this.find(this.node(place.slice(0, -1)), place.at(-1) ?? '');
    if (!found) throw this.unfit(place, 'present');
    return found;
  }

  /** Where an entry's key or dash stands. */
  private entryStart(parent: Collection, entry: unknown): number {
    if (isPair(entry)) return startOf(entry.key);
    if (parent.srcToken?.type !== 'block-seq') return startOf(entry);
    const dashes = parent.srcToken.items.flatMap(({ start }) => start.filter(({ type }) => type === 'seq-item-ind'));
    return dashes[parent.items.indexOf(entry as never)]?.offset ?? startOf(entry);
  }

  /** The end of the last thing written in a node. The parser's own ranges take in the comments and lines after it. */
  private endOf(node: unknown): number {
    if (isPair(node)) return this.endOf(node.value ?? node.key);
    if (isCollection(node) && !node.flow) return this.endOf(node.items.at(-1));
    return this.text.slice(0, (node as Node).range?.[1]).trimEnd().length;
  }

  private columnOf(offset: number): number {
    return offset - (this.text.slice(0, offset).lastIndexOf('\n') + 1);
  }

  private opensLine(offset: number): boolean {
    return this.text.slice(offset - this.columnOf(offset), offset).trim() === '';
  }

  private lineEndAt(offset: number): number {
    return offset + this.text.slice(offset).search(/\r?\n|$/);
  }

  private add(parent: Collection, index: number, entry: string): void {
    const previous = parent.items[Math.min(index, parent.items.length) - 1];
    const [first, second] = parent.items.slice(0, 2).map((item) => this.entryStart(parent, item));
    if (parent.flow) {
      const at = previous ? this.endOf(previous) : (first ?? startOf(parent) + 1);
      this.splice(at, at, previous ? `, ${entry}` : `${entry}${first === undefined ? '' : ', '}`);
      return;
    }
    const start = first ?? startOf(parent);
    const indent = this.columnOf(start);
    const isSpaced = second !== undefined && /\n[ \t]*\r?\n/.test(this.text.slice(this.endOf(parent.items[0]), second));
    const gap = isSpaced ? '\n\n' : '\n';
    // After the entry before it, so that a comment above the next one stays with that.
    const at = previous ? this.lineEndAt(this.endOf(previous)) : start;
    const text = previous ? indented(gap + entry, indent) : indented(entry, indent) + gap + ' '.repeat(indent);
    this.splice(at, at, text);
  }
}

type Collection = YAMLMap | YAMLSeq;

interface Found {
  parent: Collection;
  /** A pair of a mapping, or an item of a list. */
  entry: unknown;
  index: number;
}

function indented(text: string, columns: number): string {
  return text.replace(/\n(?=[^\n])/g, `\n${' '.repeat(columns)}`);
}
