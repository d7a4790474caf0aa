import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { counted } from '../../../core/util/counted.ts';
import { messageOf } from '../../../core/util/errors.ts';
import { type PilotRequest, type PilotState, readPilotRequest } from '../../../platform/study/pilot-request.ts';
import type { Plan } from '../../../platform/study/plan/plan.ts';
import { Alert, Button, Dialog, submitting, TextField } from '../../../platform/ui/widgets.tsx';
import { usePolling } from '../study/use-polling.ts';
import type { Workspace } from '../workspace.ts';
import { askAboutPilot, PILOT_PAGE } from './tried-pilot.ts';
import { conditionsOf, usualPilot } from './usual-pilot.ts';
import './pilot.css';

const TITLE = 'Try this plan';
const ASK_EVERY_MS = 500;

const FIELD_NAMES: Record<string, string> = {
  children: 'The number of children',
  sessions: 'The number of sessions',
  effect: 'The effect',
  seed: 'The seed',
};

interface TryProps {
  workspace: Workspace;
  plan: Plan;
  onClose(): void;
}

function whyNoPilot({ sources, roster }: Workspace): string | undefined {
  if (!sources.server)
    return 'Simulated children play on the computer that runs opal serve, and this console has no such server. Open the console that opal serve prints, and try the plan there.';
  return roster.role === 'operator'
    ? undefined
    : 'Only the operator can try a plan. Open the console address that opal serve printed.';
}

function Playing({ pilot, onCancel }: { pilot: PilotState & { state: 'playing' }; onCancel(): void }): JSX.Element {
  return (
    <div class="roster-form try-plan">
      <p>{counted(pilot.request.children, 'simulated child is', 'simulated children are')} playing…</p>
      <progress aria-label="The pilot’s progress" value={pilot.share} />
      <p class="hint">Tablets can go on playing meanwhile.</p>
      <div class="actions">
        <Button onClick={onCancel}>Cancel</Button>
      </div>
    </div>
  );
}

function Ready({ summary, onAgain, onClose }: { summary: string; onAgain(): void; onClose(): void }): JSX.Element {
  return (
    <div class="roster-form try-plan">
      <p class="notice good" role="status">
        {summary}
      </p>
      <p class="hint">
        The pilot has its own Study, Results and Records pages, and its own export. It is kept until you try again, or
        the server stops.
      </p>
      <div class="actions">
        <Button onClick={onClose}>Close</Button>
        <Button onClick={onAgain}>Try again…</Button>
        <a class="button primary" href={PILOT_PAGE}>
          Look at the pilot
        </a>
      </div>
    </div>
  );
}

function PilotDialog({ workspace, plan, onClose }: TryProps): JSX.Element {
  const { roster, study } = workspace.roster;
  const [first, second] = conditionsOf(roster, plan);
  const [typed, setTyped] = useState(() => usualPilot(roster, plan));
  const [pilot, setPilot] = useState<PilotState>({ state: 'none' });
  /** The form shows until a pilot is started here, as one that is ready may be of an earlier plan. */
  const [isStarted, setIsStarted] = useState(false);
  const [problem, setProblem] = useState<string>();
  const ask = async (body?: object): Promise<void> => {
    const now = await askAboutPilot(study.id, body);
    setPilot(now);
    if (now.state === 'playing') setIsStarted(true);
  };
  usePolling(workspace.clock, ASK_EVERY_MS, ask);
  const attempt = (body: () => object): void => {
    setProblem(undefined);
    Promise.resolve()
      .then(() => ask(body()))
      .catch((error) => setProblem(`${messageOf(error).replace(/\.$/, '')}.`));
  };
  const start = (): void =>
    attempt(() => ({ request: readPilotRequest(typed, (name) => FIELD_NAMES[name] ?? name), plan }));
  const field = (name: keyof PilotRequest, label: string): JSX.Element => (
    <TextField label={label} value={typed[name]} onChange={(text) => setTyped({ ...typed, [name]: text })} />
  );
  const shownProblem = problem ?? (isStarted && pilot.state === 'failed' ? pilot.problem : undefined);
  if (pilot.state === 'playing')
    return (
      <>
        <Playing pilot={pilot} onCancel={() => attempt(() => ({ cancel: true }))} />
        {problem && <Alert>{problem}</Alert>}
      </>
    );
  if (pilot.state === 'ready' && isStarted)
    return <Ready summary={pilot.summary} onAgain={() => setIsStarted(false)} onClose={onClose} />;
  return (
    <form class="roster-form try-plan" onSubmit={submitting(start)}>
      <p>
        Simulated children play the plan as it is on the screen, so that you can see its graphs and tables before a real
        child does. Your study is not changed.
      </p>
      <div class="pairs">
        {field('children', 'Children')}
        {field('sessions', 'Sessions for each, at most')}
        {second !== undefined && field('effect', 'Effect')}
        {field('seed', 'Seed')}
      </div>
      <p class="hint">
        {second !== undefined &&
          `The effect is how much better ${second} does than ${first} in the final test, in standard deviations: 0.5 is a medium one. `}
        Another seed gives other children.
      </p>
      {shownProblem && <Alert>{shownProblem}</Alert>}
      <div class="actions">
        {pilot.state === 'ready' && (
          <a class="button" href={PILOT_PAGE}>
            Look at the last pilot
          </a>
        )}
        <Button onClick={onClose}>Close</Button>
        <button type="submit" class="button primary">
          Start
        </button>
      </div>
    </form>
  );
}

/** `plan` is undefined while the one on the screen has faults. */
export function TryPlan({ workspace, plan }: { workspace: Workspace; plan: Plan | undefined }): JSX.Element {
  const [isOpen, setIsOpen] = useState(false);
  const close = (): void => setIsOpen(false);
  const hindrance = whyNoPilot(workspace);
  return (
    <>
      <Button disabled={!plan} onClick={() => setIsOpen(true)}>
        {TITLE}
      </Button>
      {isOpen && plan && (
        <Dialog title={TITLE} onClose={close}>
          {hindrance ? (
            <>
              <p>{hindrance}</p>
              <div class="actions">
                <Button onClick={close}>Close</Button>
              </div>
            </>
          ) : (
            <PilotDialog workspace={workspace} plan={plan} onClose={close} />
          )}
        </Dialog>
      )}
    </>
  );
}
