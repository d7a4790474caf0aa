import { type JSX, render } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { Button, Dialog, TableHead } from '../widgets.tsx';
import type { Methods } from './methods.ts';
import './methods.css';

interface MethodsProps {
  methods: Methods;
  /** Which version it is, in words. */
  version: string;
}

function Paragraphs({ all }: { all: readonly string[] }): JSX.Element {
  return (
    <>
      {all.map((text) => (
        <p key={text}>{text}</p>
      ))}
    </>
  );
}

function MethodsPage({ methods: { title, design, rows, sections }, version }: MethodsProps): JSX.Element {
  return (
    <article class="methods">
      <h2>Methods: {title}</h2>
      <p class="methods-version">{version}</p>
      <h3>Design</h3>
      <Paragraphs all={design} />
      <table>
        <TableHead headings={['Phase', 'Each session', 'Length', 'Teaching', 'The phase ends']} />
        <tbody>
          {rows.map(({ phase, steps, minutes, teaching, end }, index) => (
            <tr key={index}>
              <th scope="row">
                {index + 1}. {phase}
              </th>
              <td>
                {steps.map((step, place) => (
                  <div key={place}>{step}</div>
                ))}
              </td>
              <td>{minutes}</td>
              <td>{teaching}</td>
              <td>{end}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {sections.map(({ heading, paragraphs }) => (
        <section key={heading}>
          <h3>{heading}</h3>
          <Paragraphs all={paragraphs} />
        </section>
      ))}
    </article>
  );
}

export function MethodsDialog({ onClose, ...page }: MethodsProps & { onClose(): void }): JSX.Element {
  // A dialog prints as one clipped page, so the printer gets a copy that lies in the body.
  useLayoutEffect(() => {
    const copy = Object.assign(document.createElement('div'), { className: 'methods-for-print' });
    render(<MethodsPage {...page} />, document.body.appendChild(copy));
    return () => copy.remove();
  });
  return (
    <Dialog title="For an ethics form" onClose={onClose}>
      <div class="bar">
        <p class="hint grow">Print it, save it as a PDF, or copy its text into your form.</p>
        <Button onClick={onClose}>Close</Button>
        <Button look="primary" onClick={() => window.print()}>
          Print
        </Button>
      </div>
      <MethodsPage {...page} />
    </Dialog>
  );
}
