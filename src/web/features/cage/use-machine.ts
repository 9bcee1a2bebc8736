import { useComputed } from '@preact/signals';
import { machineView } from '../../state/connection.ts';
import type { MachineView } from '../../worker/view.ts';

/** Some plain data about the machine. It is compared as text, so a component is redrawn only when it really changes. */
export function useMachine<Data>(pick: (view: MachineView) => Data): Data | undefined {
  const text = useComputed(() => machineView.value && JSON.stringify(pick(machineView.value))).value;
  return text === undefined ? undefined : JSON.parse(text);
}
