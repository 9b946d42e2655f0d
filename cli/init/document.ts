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
  LineCounter,
  type Node,
  type Pair,
  parseDocument,
  stringify,
  visit,
  YAMLError,
  type YAMLMap,
  type YAMLSeq,
} from 'yaml';
import { ConfigurationError, messageOf } from '../../src/base/errors.ts';
import { declaredEncoding, decodeText, type Encoding } from '../../src/options/decode.ts';
import { type FileChange, readIfPresent } from './changes.ts';

/** Keys and indexes from the top of a file: `['jobs', 'test', 'steps', 1]`. */
export type YamlPlace = readonly (string | number)[];

const style = { lineWidth: 0, singleQuote: true, aliasDuplicateObjects: false } as const;

/** A value as block YAML, with no line end after it. Nodes of the `yaml` package keep their own style and comments. */
export const blockOf = (value: unknown, nullStr = 'null'): string => stringify(value, { ...style, nullStr }).trimEnd();

function flowOf(value: unknown): string {
  const inList = stringify([value], { ...style, collectionStyle: 'flow', blockQuote: false }).trim();
  return inList.includes('\n') ? JSON.stringify(value) : inList.slice(1, -1).trim();
}

const keyOf = (pair: Pair): string => (isScalar(pair.key) ? String(pair.key.source ?? pair.key.value) : '');
const startOf = (node: unknown): number => (node as Node).range?.[0] ?? 0;

/** Replaces a range of a file's text. Line ends in `text` are `\n`. */
export interface Splice {
  start: number;
  end: number;
  text: string;
}

export const generatedNote = 'The file says that it is generated. Change what generates it.';

const generatedMarks = [
  /DO NOT (EDIT|MODIFY)|@generated/i,
  /\b(file|workflow|pipeline) (is|was|has been) (auto(matically)?[- ]?)?generated/i,
  /^#\s*(auto-?|automatically |code )?generated (by|from|with|file)/im,
];

/** Text that cannot be parsed. `line` counts from 1, and is 1 if the parser names none. */
export class InvalidYamlError extends ConfigurationError {
  readonly line: number;

  constructor(message: string, line = 1) {
    super(message);
    this.line = line;
  }
}

/**
 * A YAML file that is edited by splicing its text, so that every other byte stays. It is parsed again after each edit:
 * places stay meaningful, nodes do not. Places lead through aliases and `<<`, so an edit there lands in the anchor.
 */
export class YamlFile {
  readonly path: string;
  /** Without the byte-order mark, and with the line ends as saved. The ranges of nodes are offsets into it. */
  text = '';
  document!: Document;
  /** The content, with aliases and merges resolved. */
  value: unknown;
  private readonly saved: Uint8Array | undefined;
  private readonly encoding: Encoding;
  private readonly hasByteOrderMark: boolean;
  /** Lines end in a bare `\r`, which the parser does not accept, so `text` has `\n` in their place. */
  private readonly hasBareReturns: boolean;
  private readonly lineEnd: string;
  private lines = new LineCounter();

  /** `path` is relative to `directory`. Undefined if there is no such file. */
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
    this.hasByteOrderMark = markLength > 0;
    this.hasBareReturns = text.includes('\r') && !text.includes('\n');
    this.lineEnd = /\r?\n/.exec(text)?.[0] ?? '\n';
    this.load(this.hasBareReturns ? text.replaceAll('\r', '\n') : text, 'is not valid YAML');
  }

  /** The plain value at a place. */
  get(place: YamlPlace): unknown {
    return place.reduce((value, step) => (value as Record<string, unknown> | undefined)?.[step], this.value);
  }

  /** The node at a place. For an alias, its anchor's. */
  node(place: YamlPlace): Node | undefined {
    return this.resolved(this.unresolvedNode(place));
  }

  /** Whether a place is reached through an alias or `<<`, so that its text is elsewhere in the file. */
  isAliased(place: YamlPlace): boolean {
    return !this.document.hasIn(place) || isAlias(this.unresolvedNode(place));
  }

  /** Whether the comments at its top say that a program writes it. */
  isGenerated(): boolean {
    const header = /^(?:[ \t]*(?:#.*|---)?\r?\n)*/.exec(this.text)?.[0] ?? '';
    return generatedMarks.some((mark) => mark.test(header));
  }

  /** The line of the key or the item at a place, counted from 1. */
  lineOf(place: YamlPlace): number {
    const entry = this.find(this.node(place.slice(0, -1)), place.at(-1) ?? '')?.entry ?? this.document.contents ?? {};
    return this.lines.linePos(startOf(isPair(entry) ? entry.key : entry)).line || 1;
  }

  /** The whole lines of a list's item, if no anchor or alias ties them to the rest of the file. */
  excerpt(place: YamlPlace): Splice | undefined {
    const isShared = (_: unknown, at: number): boolean => {
      const node = this.document.getIn(place.slice(0, at + 1), true);
      return !isNode(node) || isAlias(node) || Boolean(node.anchor);
    };
    if (place.some(isShared)) return undefined;
    const { parent, entry } = this.entryAt(place);
    const dash = this.entryStart(parent, entry);
    if (!isSeq(parent) || parent.flow || !this.startsLine(dash)) return undefined;
    let hasAnchors = false;
    visit(entry as Node, (_, node) => {
      if (isAlias(node) || (isNode(node) && node.anchor)) hasAnchors = true;
    });
    if (hasAnchors) return undefined;
    const [start, end] = [dash - this.columnOf(dash), this.lineEndAt(this.endOf(entry))];
    return { start, end, text: this.text.slice(start, end).replaceAll('\r\n', '\n') };
  }

  /** Replaces a range of `text`. Line ends in `inserted` are `\n`. */
  splice(start: number, end: number, inserted: string): void {
    this.spliceAll([{ start, end, text: inserted }]);
  }

  /** Makes edits that do not overlap, and parses the file only once. */
  spliceAll(splices: readonly Splice[]): void {
    let text = '';
    let copied = 0;
    for (const splice of splices.toSorted((one, other) => one.start - other.start)) {
      text += this.text.slice(copied, splice.start) + splice.text.replaceAll('\n', this.lineEnd);
      copied = splice.end;
    }
    this.load(text + this.text.slice(copied), 'cannot be edited as it is laid out');
  }

  /** Adds an item to a list, so that it gets this index. */
  insert(list: YamlPlace, index: number, value: unknown): void {
    this.spliceAll([this.toInsert(list, index, value)]);
  }

  /** The edit that `insert` would make. */
  toInsert(list: YamlPlace, index: number, value: unknown): Splice {
    const node = this.node(list);
    if (!isSeq(node)) throw this.shapeError(list, 'a list');
    return this.toAdd(node, index, node.flow ? flowOf(value) : blockOf([value]));
  }

  /** The edit that `set` would make for a new key. */
  toAddKey(mapping: YamlPlace, key: string, value: unknown, before?: string): Splice {
    const node = this.node(mapping);
    if (!isMap(node)) throw this.shapeError(mapping, 'a mapping');
    const index = node.items.findIndex((pair) => keyOf(pair) === before);
    const entry = node.flow ? `${flowOf(key)}: ${flowOf(value)}` : blockOf({ [key]: value });
    return this.toAdd(node, index < 0 ? node.items.length : index, entry);
  }

  /** Sets a key of a mapping. A new key goes before the key `before` if that exists, else last. */
  set(mapping: YamlPlace, key: string, value: unknown, { before }: { before?: string } = {}): void {
    const node = this.node(mapping);
    if (!node && mapping.length === 0) {
      const gap = /[^\n]$/.test(this.text) ? '\n' : '';
      this.splice(this.text.length, this.text.length, `${gap}${blockOf({ [key]: value })}\n`);
    } else if (this.get(mapping) === null) this.replace(mapping, { [key]: value });
    else if (!isMap(node)) throw this.shapeError(mapping, 'a mapping');
    else if (node.items.some((pair) => keyOf(pair) === key)) this.replace([...mapping, key], value);
    else this.spliceAll([this.toAddKey(mapping, key, value, before)]);
  }

  /** Replaces a value or an item. An anchor on it stays; an alias is itself replaced. */
  replace(place: YamlPlace, value: unknown): void {
    const { parent, entry } = this.entryAt(place);
    const old = isPair(entry) ? entry.value : entry;
    const end = this.endOf(entry);
    const indent = this.columnOf(this.entryStart(parent, entry));
    const anchor = isNode(old) && !isAlias(old) && old.anchor ? ` &${old.anchor}` : '';
    if (parent.flow) {
      if (isPair(entry)) this.splice(this.endOf(entry.key), end, `:${anchor} ${flowOf(value)}`);
      else this.splice(startOf(old), end, flowOf(value));
      return;
    }
    const from = isPair(entry) ? this.endOf(entry.key) : this.entryStart(parent, entry) + 1;
    // The value is rendered under a dummy key or a dash, which is then cut off.
    let rest = blockOf(isPair(entry) ? { k: value } : [value]).slice(isPair(entry) ? 2 : 1);
    if (anchor && !isPair(entry) && typeof value === 'object') rest = `\n ${rest}`;
    // A comment after the old value moves up to the first line, or it would become part of a block scalar.
    const comment = rest.includes('\n') ? this.text.slice(end, this.lineEndAt(end)) : '';
    const text = `${isPair(entry) ? ':' : ''}${anchor}${rest.replace('\n', () => `${comment}\n`)}`;
    this.splice(from, end + comment.length, indented(text, indent));
  }

  /** Gives a key another name, and leaves its value as written. */
  rename(place: YamlPlace, key: string): void {
    const { entry } = this.entryAt(place);
    if (!isPair(entry)) throw this.shapeError(place.slice(0, -1), 'a mapping');
    this.splice(startOf(entry.key), this.endOf(entry.key), flowOf(key));
  }

  /** Removes a key or an item. */
  remove(place: YamlPlace): void {
    const { parent, entry, index } = this.entryAt(place);
    const start = this.entryStart(parent, entry);
    const end = this.endOf(entry);
    const next = parent.items[index + 1];
    if (parent.items.length === 1 && !parent.flow) this.splice(start, end, isSeq(parent) ? ' []' : '{}');
    else if (next && (parent.flow || !this.startsLine(start))) this.splice(start, this.entryStart(parent, next), '');
    else if (index > 0 && parent.flow) this.splice(this.endOf(parent.items[index - 1]), end, '');
    else if (parent.flow) this.splice(start, (parent.range?.[1] ?? end) - 1, '');
    else this.splice(start - this.columnOf(start), this.text.indexOf('\n', end) + 1 || this.text.length, '');
  }

  /** The edited file, in the encoding that it was read in. Undefined if nothing differs. */
  change(): FileChange | undefined {
    const body = this.hasBareReturns ? this.text.replaceAll('\n', '\r') : this.text;
    const text = this.hasByteOrderMark ? `\uFEFF${body}` : body;
    const after = Buffer.from(text, this.encoding === 'utf-8' ? 'utf8' : 'utf16le');
    if (this.encoding === 'utf-16be') after.swap16();
    return this.saved && after.equals(this.saved) ? undefined : { path: this.path, before: this.saved, after };
  }

  private load(text: string, problem: string): void {
    try {
      const lineCounter = new LineCounter();
      const document = parseDocument(text, { lineCounter, merge: true, keepSourceTokens: true, logLevel: 'error' });
      if (document.errors[0]) throw document.errors[0];
      this.value = document.toJS({ maxAliasCount: 10_000 });
      this.document = document;
      this.text = text;
      this.lines = lineCounter;
    } catch (error) {
      const line = error instanceof YAMLError ? error.linePos?.[0].line : undefined;
      throw new InvalidYamlError(`${this.path} ${problem}: ${messageOf(error).split(/:?\n/)[0]}.`, line);
    }
  }

  private shapeError(place: YamlPlace, expected: string): ConfigurationError {
    return new ConfigurationError(`In ${this.path}, ${place.join('.') || 'the top level'} must be ${expected}.`);
  }

  private resolved(node: unknown): Node | undefined {
    if (isAlias(node)) return node.resolve(this.document);
    return isNode(node) ? node : undefined;
  }

  private find(parent: Node | undefined, step: string | number): FoundEntry | undefined {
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

  private unresolvedNode(place: YamlPlace): unknown {
    if (place.length === 0) return this.document.contents;
    const entry = this.find(this.node(place.slice(0, -1)), place.at(-1) ?? '')?.entry;
    return isPair(entry) ? entry.value : entry;
  }

  private entryAt(place: YamlPlace): FoundEntry {
    const found = this.find(this.node(place.slice(0, -1)), place.at(-1) ?? '');
    if (!found) throw this.shapeError(place, 'present');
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

  private startsLine(offset: number): boolean {
    return this.text.slice(offset - this.columnOf(offset), offset).trim() === '';
  }

  private lineEndAt(offset: number): number {
    return offset + this.text.slice(offset).search(/\r?\n|$/);
  }

  private toAdd(parent: Collection, index: number, entry: string): Splice {
    const previous = parent.items[Math.min(index, parent.items.length) - 1];
    const [first, second] = parent.items.slice(0, 2).map((item) => this.entryStart(parent, item));
    if (parent.flow) {
      const at = previous ? this.endOf(previous) : (first ?? startOf(parent) + 1);
      return { start: at, end: at, text: previous ? `, ${entry}` : `${entry}${first === undefined ? '' : ', '}` };
    }
    const start = first ?? startOf(parent);
    const indent = this.columnOf(start);
    const isSpaced = second !== undefined && /\n[ \t]*\r?\n/.test(this.text.slice(this.endOf(parent.items[0]), second));
    const gap = isSpaced ? '\n\n' : '\n';
    // The entry goes right after the previous one, so that a comment above the next entry stays with that entry.
    const at = previous ? this.lineEndAt(this.endOf(previous)) : start;
    const text = previous ? indented(gap + entry, indent) : indented(entry, indent) + gap + ' '.repeat(indent);
    return { start: at, end: at, text };
  }
}

type Collection = YAMLMap | YAMLSeq;

interface FoundEntry {
  parent: Collection;
  /** A pair of a mapping, or an item of a list. */
  entry: unknown;
  index: number;
}

function indented(text: string, columns: number): string {
  return text.replace(/\n(?=[^\n])/g, `\n${' '.repeat(columns)}`);
}
