import type { TabletStatus } from '../../../platform/remote/protocol.ts';
import type { Workspace } from '../workspace.ts';

export interface PanelProps {
  workspace: Workspace;
  /** The chosen tablet. */
  tablet: TabletStatus;
}
