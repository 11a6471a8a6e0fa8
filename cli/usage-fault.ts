import type { CommanderError } from 'commander';
import type { Message } from '../text';
import { messages } from './messages';

/** Commander speaks only English, so its complaints are worded again. */
export function usageFault({ code, message }: CommanderError): Message {
  const name = /'(.*?)'/.exec(message)?.[1] ?? '';
  switch (code) {
    case 'commander.unknownOption': {
      const likely = /Did you mean (?:one of )?(.*)\?/.exec(message)?.[1];
      return likely ? messages.didYouMean(messages.unknownOption(name), likely) : messages.unknownOption(name);
    }
    case 'commander.missingArgument':
    case 'commander.missingMandatoryOptionValue':
      return messages.missingArgument(name);
    case 'commander.optionMissingArgument':
      return messages.missingValue(name);
    case 'commander.excessArguments':
      return messages.excessArguments;
    default:
      return messages.notUnderstood;
  }
}
