/** The two things that we need of Monaco and its public API does not offer. */
import { StandaloneServices } from 'monaco-editor/editor/standalone/browser/standaloneServices';
import { ICommandService } from 'monaco-editor/platform/commands/common/commands';
import { IConfigurationService } from 'monaco-editor/platform/configuration/common/configuration';

/** `editor.trigger` can give a command only one argument. */
export function runCommand(id: string, ...args: unknown[]): void {
  void StandaloneServices.get(ICommandService).executeCommand(id, ...args);
}

/** For a setting of VS Code's that is not among an editor's options. */
export function configure(setting: string, value: unknown): void {
  void StandaloneServices.get(IConfigurationService).updateValue(setting, value);
}
