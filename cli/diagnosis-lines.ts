import type { Diagnosis } from '../lab';
import type { Message } from '../text';
import { messages } from './messages';

export function linesOf({ severity, message, cure }: Diagnosis): Message[] {
  return [severity === 'warning' ? messages.warning('', message) : message, ...(cure ? [cure] : [])];
}
