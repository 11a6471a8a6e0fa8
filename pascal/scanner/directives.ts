import { ErrorCode } from '../errors/codes';
import type { Remark } from '../errors/failure';
import { messages } from '../errors/messages';
import { paragraphsFor } from '../model/limits';
import type { CompileOptions } from '../model/options';
import type { Span } from '../model/source';
import {
  DEFAULT_MEMORY,
  DEFAULT_SWITCHES,
  type MemorySizes,
  type Switches,
  type SwitchLetter,
} from '../model/switches';

export type Settings = Pick<CompileOptions, 'switches' | 'memory' | 'defines'>;

/** What the scanner must do after a directive. */
export type Effect =
  | { readonly kind: 'none' }
  /** Pass over the text up to the matching `{$ELSE}` or `{$ENDIF}`. */
  | { readonly kind: 'skip' }
  | { readonly kind: 'include'; readonly name: string }
  | { readonly kind: 'error'; readonly code: ErrorCode; readonly remark?: Remark };

const PREDEFINED = ['VER70', 'MSDOS', 'CPU86', 'CPU87'];
/** These hold for a whole module. */
const GLOBAL_SWITCHES = 'ADEGKLNOTXY';
/** They matter only to programs for Windows, and are on unless turned off. */
const WINDOWS_SWITCHES = { K: true, W: true };
/** With a parameter, these concern overlays, Windows or protected mode, and change nothing here. */
const IGNORED_DIRECTIVES = ['C', 'D', 'G', 'O', 'R', 'S'];
/** A letter and a sign. `{$C+}` is no switch, but the directive C with a parameter. */
const SWITCH = /^[abd-z][+-]/i;
const MIN_STACK = 1024;
const MAX_STACK = 0xffff;

const NONE: Effect = { kind: 'none' };
const INVALID: Effect = { kind: 'error', code: ErrorCode.BadDirective };

/** The state that `{$...}` comments change, for one module. */
export class Directives {
  switches: Switches;
  memory: MemorySizes;
  readonly objectFiles: { readonly name: string; readonly position: Span }[] = [];
  openConditionals = 0;
  globalSwitchesAllowed = true;
  private readonly windowsSwitches: Record<string, boolean> = { ...WINDOWS_SWITCHES };
  private readonly defines: Set<string>;

  constructor(settings: Settings) {
    this.switches = { ...DEFAULT_SWITCHES, ...settings.switches };
    this.memory = { ...DEFAULT_MEMORY, ...settings.memory };
    this.defines = new Set([...PREDEFINED, ...(settings.defines ?? []).map((name) => name.toUpperCase())]);
  }

  /** `text` is what follows the dollar sign. */
  apply(text: string, position: Span): Effect {
    const name = directiveName(text);
    const rest = text.slice(name.length);
    if (SWITCH.test(text)) return this.setSwitches(text, position);
    const parameter = rest.trim().split(/\s/)[0];
    switch (name) {
      case 'I':
        return { kind: 'include', name: fileName(rest) };
      case 'L':
        this.objectFiles.push({ name: fileName(rest), position });
        return NONE;
      case 'M':
        return this.setMemory(rest);
      case 'DEFINE':
      case 'UNDEF':
      case 'IFDEF':
      case 'IFNDEF':
        return this.useSymbol(name, parameter.match(/^[a-z_]\w*/i)?.[0].toUpperCase());
      case 'IFOPT': {
        const letter = parameter.charAt(0).toUpperCase();
        const state = isSwitch(letter) ? this.switches[letter] : this.windowsSwitches[letter];
        if (state === undefined || !/^.[+-]/.test(parameter)) return INVALID;
        return this.openConditional(state === (parameter[1] === '+'));
      }
      case 'ELSE':
      case 'ENDIF':
        if (this.openConditionals === 0) return { kind: 'error', code: ErrorCode.MisplacedConditional };
        if (name === 'ELSE') return { kind: 'skip' };
        this.openConditionals--;
        return NONE;
      default:
        return IGNORED_DIRECTIVES.includes(name) ? NONE : INVALID;
    }
  }

  private setSwitches(text: string, position: Span): Effect {
    let rest = text;
    while (SWITCH.test(rest)) {
      const letter = rest[0].toUpperCase();
      if (GLOBAL_SWITCHES.includes(letter) && !this.globalSwitchesAllowed) {
        return { kind: 'error', code: ErrorCode.BadDirective, remark: { explanation: messages.globalSwitch(letter) } };
      }
      if (isSwitch(letter)) this.switches = { ...this.switches, [letter]: rest[1] === '+' };
      else if (letter in WINDOWS_SWITCHES) this.windowsSwitches[letter] = rest[1] === '+';
      else return INVALID;
      if (rest[2] !== ',') return NONE;
      rest = rest.slice(3);
    }
    return this.apply(rest, position);
  }

  private setMemory(text: string): Effect {
    const numbers = text.match(/^\s*(\$[\da-f]+|\d+)[\s,]+(\$[\da-f]+|\d+)[\s,]+(\$[\da-f]+|\d+)/i);
    if (!numbers) return INVALID;
    const [stack, heapMin, heapMax] = numbers.slice(1).map((number) => Number(number.replace('$', '0x')));
    if (stack < MIN_STACK || stack > MAX_STACK || heapMax > DEFAULT_MEMORY.heapMax) return INVALID;
    if (paragraphsFor(heapMin) > paragraphsFor(heapMax)) return INVALID;
    this.memory = { stack, heapMin, heapMax };
    return NONE;
  }

  private useSymbol(directive: 'DEFINE' | 'UNDEF' | 'IFDEF' | 'IFNDEF', symbol: string | undefined): Effect {
    if (!symbol) return { kind: 'error', code: ErrorCode.IdentifierExpected };
    if (directive === 'DEFINE') this.defines.add(symbol);
    else if (directive === 'UNDEF') this.defines.delete(symbol);
    else return this.openConditional(this.defines.has(symbol) === (directive === 'IFDEF'));
    return NONE;
  }

  private openConditional(holds: boolean): Effect {
    this.openConditionals++;
    return holds ? NONE : { kind: 'skip' };
  }
}

export function directiveName(text: string): string {
  return text.match(/^[a-z]*/i)?.[0].toUpperCase() ?? '';
}

function isSwitch(letter: string): letter is SwitchLetter {
  return Object.hasOwn(DEFAULT_SWITCHES, letter);
}

/** It may hold spaces, and may be in apostrophes, as later Pascals wrote it. */
function fileName(text: string): string {
  return text.trim().replace(/^'(.*)'$/, '$1');
}
