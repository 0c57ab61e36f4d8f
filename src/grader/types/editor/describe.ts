import ts from 'typescript';
import type { Description, Signatures } from './answers.ts';
import type { Asked } from './asked.ts';
import { FORMAT, PREFERENCES } from './preferences.ts';

const text = ts.displayPartsToString;

export function describeCompletion({ service, file, offset }: Asked, name: string): Description | undefined {
  const entry = service.getCompletionEntryDetails(
    file.fileName,
    offset,
    name,
    FORMAT,
    undefined,
    PREFERENCES,
    undefined,
  );
  return entry && { signature: text(entry.displayParts), documentation: text(entry.documentation) };
}

export function hover({ service, file, offset }: Asked): Description | undefined {
  const info = service.getQuickInfoAtPosition(file.fileName, offset);
  return info && { signature: text(info.displayParts), documentation: text(info.documentation) };
}

export function signatures({ service, file, offset }: Asked): Signatures | undefined {
  const help = service.getSignatureHelpItems(file.fileName, offset, {});
  if (!help) return undefined;
  const signatures = help.items.map((item) => {
    const parameters = item.parameters.map((parameter) => text(parameter.displayParts));
    const signature = text(item.prefixDisplayParts) + parameters.join(', ') + text(item.suffixDisplayParts);
    return { signature, parameters, documentation: text(item.documentation) };
  });
  return { signatures, activeSignature: help.selectedItemIndex, activeParameter: help.argumentIndex };
}
