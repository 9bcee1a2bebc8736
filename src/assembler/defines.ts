import { Fault } from './diagnostics.ts';
import { LIMITS } from './limits.ts';
import { STRING_PATTERN } from './tokens.ts';

interface Definition {
  /** Nothing, if its name had no parentheses after it. */
  parameters?: string[];
  text: string;
}

const NAME = /^[A-Za-z_][\w$]*$/;
const DIRECTIVE = /^\s*[#.](define|undef|defcont)\b\s*/i;
const HEAD = /^([A-Za-z_][\w$]*)(?:\(([^)]*)\)|(?![^\s]))\s*/;
/** Strings, comments and the names that are asked about are matched only to be passed over. */
const PIECE = new RegExp(String.raw`${STRING_PATTERN}|;.*|\b(?:defined[\s(]+|ifn?def\s+)[\w$]+|([\w?@.$]+)`, 'gi');
const ARGUMENT_MARK = new RegExp(`${STRING_PATTERN}|[(),;]`, 'g');

export const isDefineLine = (text: string): boolean => DIRECTIVE.test(text);

/** Reads `(a,b)` at `from`, if it is there. */
function argumentsAt(text: string, from: number): { list: string[]; end: number } | undefined {
  if (!/^\s*\(/.test(text.slice(from))) return undefined;
  const list: string[] = [];
  let start = text.indexOf('(', from) + 1;
  let depth = 0;
  ARGUMENT_MARK.lastIndex = start;
  for (let mark = ARGUMENT_MARK.exec(text); mark && mark[0] !== ';'; mark = ARGUMENT_MARK.exec(text)) {
    depth += Number(mark[0] === '(') - Number(mark[0] === ')');
    if (depth >= 0 && (depth > 0 || mark[0] !== ',')) continue;
    list.push(text.slice(start, mark.index).trim());
    start = mark.index + 1;
    if (depth < 0) return { list: list.join() === '' ? [] : list, end: start };
  }
  return undefined;
}

/** The names given by #define. As in C, each stands for text, and its case counts. */
export class Defines {
  private readonly definitions = new Map<string, Definition>();
  private readonly byCapitals = new Map<string, Definition>();
  private latest?: Definition;

  get isEmpty(): boolean {
    return this.definitions.size === 0;
  }

  /** What a name stands for, in whatever case it was defined. */
  textOf(capitals: string): string | undefined {
    return this.byCapitals.get(capitals)?.text;
  }

  /** Takes a line for which `isDefineLine` holds, without its comment. */
  obey(line: string): void {
    const [lead, spelling] = DIRECTIVE.exec(line) as RegExpExecArray;
    const word = `#${spelling.toLowerCase()}`;
    const rest = line.slice(lead.length).trim();
    const fault = (message: string): Fault => new Fault(`${word} ${message}`, line.search(/\S/), word.length);
    if (word === '#defcont') {
      if (!this.latest) throw fault('has no #define before it');
      this.latest.text += ` ${rest}`;
      return;
    }
    const [head, name, list] = HEAD.exec(rest) ?? [];
    if (!head || !name || (word === '#undef' && rest !== name)) throw fault('takes a name');
    if (word === '#undef') {
      this.definitions.delete(name);
      this.byCapitals.delete(name.toUpperCase());
      return;
    }
    const parameters = list?.split(',').flatMap((parameter) => parameter.trim() || []);
    if (parameters?.some((parameter) => !NAME.test(parameter)))
      throw fault('takes a list of names with commas between; before a value in parentheses, put a space');
    this.latest = { parameters, text: rest.slice(head.length) };
    this.definitions.set(name, this.latest);
    this.byCapitals.set(name.toUpperCase(), this.latest);
  }

  /** A name with no text becomes `blank`. `spend` is told of each replacement, so that it can stop a runaway. */
  expand(line: string, blank: string, spend: (characters: number) => void): string {
    const fault = (message: string, fatal = false): Fault => new Fault(message, 0, line.length, fatal);
    const within = (text: string, open: string[], depth: number): string => {
      if (depth > LIMITS.depth) throw fault(`#define names nest more than ${LIMITS.depth} deep`, true);
      let result = '';
      let copied = 0;
      for (const { 1: name, index } of text.matchAll(PIECE)) {
        const definition = index >= copied && !open.includes(name) && this.definitions.get(name);
        if (!definition) continue;
        const { parameters = [] } = definition;
        const after = index + name.length;
        const call = definition.parameters ? argumentsAt(text, after) : { list: [], end: after };
        // Seeking a ) that never comes is work too.
        if (!call) spend(text.length - after);
        if (!call) continue;
        if (call.list.length !== parameters.length)
          throw fault(`${name} is defined as ${name}(${parameters.join()}), but is given ${call.list.length}`);
        const values = call.list.map((argument) => within(argument, open, depth + 1));
        const body = definition.text.replace(PIECE, (piece) => values[parameters.indexOf(piece)] ?? piece);
        spend(body.length);
        result += text.slice(copied, index) + within(body || blank, [...open, name], depth + 1);
        copied = call.end;
        if (result.length > LIMITS.lineCharacters)
          throw fault(`#define makes this line longer than ${LIMITS.lineCharacters} characters`, true);
      }
      return result + text.slice(copied);
    };
    return within(line, [], 0);
  }
}
